import {
  assetsOf,
  type Document,
  includedFiles,
  isIgnored,
  isRemoteSite,
  isUrl,
  run,
  type Source,
  urlFrom
} from '@snekdown/core'
import type {Element} from 'hast'
import type {Job} from '../job.ts'
import {element} from './elements.ts'
import {embeds} from './images.ts'
import {urlFromOutput} from './rebase.ts'

const setting = 'imports.included_stylesheets'

/** The user's stylesheets as CSS that needs no other file. */
export async function userCss({document}: Job): Promise<string[]> {
  const sheets: string[] = []
  for (const source of await sourcesOf(document)) {
    if (/url\(|@import|@charset|image-set|\r/i.test(source.text)) {
      const {inlineStylesheet} = await import('../css/inline.ts')
      sheets.push(await inlineStylesheet(document, source))
    } else sheets.push(source.text)
  }
  return sheets
}

/** The user's stylesheets for a page's head: `style` elements, or links with embedding off. */
export async function userStyles(job: Job, {always = false} = {}): Promise<Element[]> {
  if (always || embeds(job)) return (await userCss(job)).map(styleElement)
  return (await sourcesOf(job.document)).map(({path = ''}) => {
    const href = isUrl(path) ? path : urlFromOutput(urlFrom(job.document.folder, path), job)
    return element('link', {rel: ['stylesheet'], href})
  })
}

/** To CSS, `\/` is `/`; to HTML, it does not end the element. */
export function styleElement(css: string): Element {
  return element('style', {}, [css.replace(/<\/(?=style)/gi, '<\\/')])
}

/** Those that the settings list, then the imported ones, each once. */
async function sourcesOf(document: Document): Promise<Source[]> {
  if (document.options.safe) return []
  const listed: Source[] = []
  for (const name of document.settings.get(setting)) listed.push(...(await read(document, name)))
  const all = [...listed, ...assetsOf(document).stylesheets]
  return [...new Map(all.map((source) => [source.path, source])).values()]
}

async function read(document: Document, name: string): Promise<Source[]> {
  const site = document.settings.siteOf(setting) ?? {source: document.entry}
  const base = isRemoteSite(site) ? site.source.path : undefined
  const url = URL.canParse(name, base) ? new URL(name, base).href : name
  if (!isUrl(url) || isIgnored(document, name)) return includedFiles(document, setting, [name])
  try {
    return [await run(document.loader.loadText(url, {importedAt: site}))]
  } catch (error) {
    return document.reportProblem(error, site) ?? []
  }
}
