import type {Job} from '@snekdown/compiler'
import {
  assetsOf,
  includedFiles,
  isIgnored,
  isRemoteSite,
  isUrl,
  type Run,
  runTask,
  type Source,
  urlFrom
} from '@snekdown/core'
import {element, urlFromOutput} from '@snekdown/prepare'
import type {Element} from 'hast'
import {embeds} from './images.ts'

const setting = 'imports.included_stylesheets'

/** The user's stylesheets as CSS that needs no other file. */
export async function userCss({run}: Job): Promise<string[]> {
  const sheets: string[] = []
  for (const source of await sourcesOf(run)) {
    if (/url\(|@import|@charset|image-set|\r/i.test(source.text)) {
      const {inlineStylesheet} = await import('@snekdown/prepare/inline')
      sheets.push(await inlineStylesheet(run, source))
    } else sheets.push(source.text)
  }
  return sheets
}

/** The user's stylesheets for a page's head: `style` elements, or links with embedding off. */
export async function userStyles(job: Job, {always = false} = {}): Promise<Element[]> {
  if (always || embeds(job)) return (await userCss(job)).map(styleElement)
  return (await sourcesOf(job.run)).map(({path = ''}) => {
    const href = isUrl(path) ? path : urlFromOutput(urlFrom(job.run.folder, path), job)
    return element('link', {rel: ['stylesheet'], href})
  })
}

/** To CSS, `\/` is `/`; to HTML, it does not end the element. */
export function styleElement(css: string): Element {
  return element('style', {}, [css.replace(/<\/(?=style)/gi, '<\\/')])
}

/** Those that the settings list, then the imported ones, each once. */
async function sourcesOf(run: Run): Promise<Source[]> {
  if (run.options.safe) return []
  const listed: Source[] = []
  for (const name of run.settings.get(setting)) listed.push(...(await read(run, name)))
  const all = [...listed, ...assetsOf(run).stylesheets]
  return [...new Map(all.map((source) => [source.path, source])).values()]
}

async function read(run: Run, name: string): Promise<Source[]> {
  const site = run.settings.siteOf(setting) ?? {source: run.entry}
  const base = isRemoteSite(site) ? site.source.path : undefined
  const url = URL.canParse(name, base) ? new URL(name, base).href : name
  if (!isUrl(url) || isIgnored(run, name)) return includedFiles(run, setting, [name])
  try {
    return [await runTask(run.loader.loadText(url, {importedAt: site}))]
  } catch (error) {
    return run.reportProblem(error, site) ?? []
  }
}
