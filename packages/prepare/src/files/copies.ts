import {createHash} from 'node:crypto'
import {
  type CopiedFile,
  isInside,
  isRelativeUrl,
  mapAttributeUrls,
  mapCssUrls,
  mapRawUrls,
  Problem,
  presentationOf,
  siteAt,
  splitLines,
  splitUrl,
  urlFrom
} from '@snekdown/core'
import type {Root} from 'hast'
import {basename, dirname, extname, join, relative} from 'pathe'
import {jobOf, type PreparedDocument} from '../document.ts'
import {eachHast} from '../hast.ts'
import {urlFromOutput} from '../rebase.ts'
import {pathOfUrl} from './linked.ts'

/** Copy the files that a dialect has listed to `assets/`, and make all URLs start from the output. */
export function copyAssets(tree: Root, document: PreparedDocument): void {
  const {run, output, companions} = jobOf(document)
  const {loader} = run
  const {copies} = presentationOf(run)
  const folder = join(dirname(output), 'assets')
  const placed = new Map<string, string>()

  eachHast(tree, (node) => {
    if (node.type === 'raw') node.value = mapRawUrls(node.value, fromOutput)
    if (node.type !== 'element') return
    for (const [name, value] of Object.entries(node.properties)) {
      if (typeof value !== 'string') continue
      const isLink = name === 'href' && node.tagName !== 'link'
      node.properties[name] = mapAttributeUrls(name, value, (url) => fromOutput(url, isLink))
    }
  })

  function fromOutput(url: string, isLink: boolean): string {
    const file = isRelativeUrl(url) && !isLink && copies.get(pathOfUrl(url, document))
    if (!file) return urlFromOutput(url, document)
    return routeTo(place(pathOfUrl(url, document), file), dirname(output)) + splitUrl(url)[1]
  }

  /** Where the output finds a file. One that cannot be copied stays where it is. */
  function place(path: string, file: CopiedFile): string {
    const known = placed.get(path)
    if (known) return known
    const isSheet = extname(path).toLowerCase() === '.css'
    // Two files may share a name, and `assets/` may hold files of the user's.
    const hash = createHash('sha256').update(relative(run.folder, path)).digest('hex')
    const copy = join(folder, `${hash.slice(0, 8)}-${basename(path)}`)
    placed.set(path, copy)
    try {
      const content = isSheet ? sheetAt(path, file) : loader.read(path)
      if (!isSheet && isInside(folder, path)) placed.set(path, path)
      else companions.set(copy, content)
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      const reason = `${error.message}. The file was not copied, and is linked where it is`
      run.report({...error.rule, severity: 'warning'}, reason, file.site)
      placed.set(path, path)
    }
    return placed.get(path) ?? path
  }

  function sheetAt(path: string, {site, folders}: CopiedFile): string {
    const source = loader.readText(path, {importedAt: site})
    const search = [dirname(path), ...folders]
    let line = 1
    let counted = 0
    return mapCssUrls(source.text, (url, offset) => {
      if (!isRelativeUrl(url)) return url
      line += splitLines(source.text.slice(counted, offset)).length - 1
      counted = offset
      const [target, suffix] = splitUrl(url)
      const inner = {site: siteAt(source, line), folders: search}
      try {
        return routeTo(place(loader.locate(target, search), inner), folder) + suffix
      } catch (error) {
        return run.reportUnusable(error, inner.site) ?? url
      }
    })
  }
}

function routeTo(path: string, from: string): string {
  return urlFrom(from, path).replace(/[\s,()']/g, (character) =>
    /[()']/.test(character)
      ? `%${character.charCodeAt(0).toString(16)}`
      : encodeURIComponent(character)
  )
}
