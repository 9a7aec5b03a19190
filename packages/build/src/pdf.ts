// A PDF is either typeset by Typst or printed by a browser.

import type {Run, SettingKey} from '@snekdown/core'
import type {Writer} from '@snekdown/prepare'
import {findBrowser} from '@snekdown/prepare/chromium'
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
    'pdf.heading_size',
    'pdf.note_size',
    'pdf.justify',
    'pdf.columns',
    'pdf.line_numbers',
    'pdf.running_heads',
    'pdf.template',
    'pdf.standard'
  ],
  chromium: ['pdf.header_template', 'pdf.footer_template', 'pdf.page_scale']
}

export async function choosePdfWriter(run: Run): Promise<Writer> {
  let engine = engineOf(run)
  const isChosen = run.settings.siteOf('pdf.engine') || process.env.SNEKDOWN_CHROME
  if (engine === 'chromium' && !isChosen && !findBrowser()) {
    const reason =
      'No browser was found, so this PDF is typeset by Typst, which follows no CSS. To choose that, set `pdf.engine = "typst"`'
    run.report(rules['pdf-engine-changed'], reason, {source: run.entry})
    engine = 'typst'
  }
  reportIgnored(run, engine)
  if (engine !== 'typst') return (await import('@snekdown/writer-chromium')).printedPdf
  return (await import('@snekdown/writer-typst/pdf')).typesetPdf
}

/** A writer that finds the faults of the source that the engine would be given, and needs no engine. */
export async function choosePdfChecker(run: Run): Promise<Writer> {
  const engine = engineOf(run)
  reportIgnored(run, engine)
  if (engine === 'typst') return (await import('@snekdown/writer-typst')).typst
  return (await import('@snekdown/writer-html')).html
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
