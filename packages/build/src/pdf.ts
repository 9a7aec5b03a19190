// A PDF is either typeset by Typst or printed by a browser.
import type {Job} from '@snekdown/compiler'
import {type Run, runTask, type SettingKey} from '@snekdown/core'
import {removeHidden} from '@snekdown/prepare'
import {findBrowser} from '@snekdown/writer-chromium/toolkit'
import {rules as typstRules} from '@snekdown/writer-typst/toolkit'
import {rules} from './rules.ts'

type Engine = 'typst' | 'chromium'

/** The settings that only one engine follows. */
const ownSettings: Record<Engine, SettingKey[]> = {
  typst: [
    'pdf.paper',
    'pdf.two_sided',
    'pdf.font',
    'pdf.heading_font',
    'pdf.code_font',
    'pdf.math_font',
    'pdf.font_size',
    'pdf.line_spacing',
    'pdf.template',
    'pdf.standard'
  ],
  chromium: ['pdf.header_template', 'pdf.footer_template', 'pdf.page_scale']
}

export async function renderPdf(job: Job): Promise<Uint8Array> {
  const {run} = job
  let engine = engineOf(run)
  const isChosen = run.settings.siteOf('pdf.engine') || process.env.SNEKDOWN_CHROME
  if (engine === 'chromium' && !isChosen && !findBrowser()) {
    const reason =
      'No browser was found, so this PDF is typeset by Typst, which follows no CSS. To choose that, set `pdf.engine = "typst"`'
    run.report(rules['pdf-engine-changed'], reason, {source: run.entry})
    engine = 'typst'
  }
  reportIgnored(run, engine)
  if (engine !== 'typst') return (await import('@snekdown/writer-chromium')).renderPdf(job)
  await runTask(removeHidden(run))
  return (await import('@snekdown/writer-typst/pdf')).renderTypesetPdf(job)
}

/** Finds the faults of the source that the engine would be given, and needs no engine. */
export async function checkPdf(job: Job): Promise<string> {
  const engine = engineOf(job.run)
  reportIgnored(job.run, engine)
  if (engine === 'typst') return (await import('@snekdown/writer-typst')).renderTypst(job)
  return (await import('@snekdown/writer-html')).renderHtml(job)
}

/** Where no engine is named, a setting that only Typst follows chooses it. */
function engineOf({settings}: Run): Engine {
  const needsTypst = ownSettings.typst.some((key) => settings.siteOf(key))
  return needsTypst && !settings.siteOf('pdf.engine') ? 'typst' : settings.get('pdf.engine')
}

function reportIgnored(run: Run, engine: Engine): void {
  const other = engine === 'typst' ? 'chromium' : 'typst'
  for (const key of ownSettings[other]) {
    const site = run.settings.siteOf(key)
    const reason = `\`${key}\` is not followed, since it needs \`pdf.engine = "${other}"\``
    if (site) run.report(typstRules['pdf-setting-ignored'], reason, site)
  }
}
