import {
  assetsOf,
  includedFiles,
  isIgnored,
  isRemoteSite,
  isUrl,
  type Run,
  runTask,
  type Source
} from '@snekdown/core'
import {jobOf, type PreparedDocument} from '../document.ts'

const setting = 'imports.included_stylesheets'

/** The user's stylesheets as CSS that needs no other file. */
export async function userCss(document: PreparedDocument): Promise<string[]> {
  const sheets: string[] = []
  for (const source of await userStylesheets(document)) {
    if (/url\(|@import|@charset|image-set|\r/i.test(source.text)) {
      const {inlineStylesheet} = await import('./inline.ts')
      sheets.push(await inlineStylesheet(document, source))
    } else sheets.push(source.text)
  }
  return sheets
}

/** Those that the settings list, then the imported ones, each once. */
export async function userStylesheets(document: PreparedDocument): Promise<Source[]> {
  const {run} = jobOf(document)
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
