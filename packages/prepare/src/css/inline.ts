import {
  coreRules,
  cssUrl,
  findReferences,
  isUrl,
  limitProblem,
  mayFetch,
  Problem,
  type Reference,
  runTask,
  type Site,
  type Source,
  siteAt,
  splitUrl,
  underConditions
} from '@snekdown/core'
import {extname} from 'pathe'
import {jobOf, type PreparedDocument} from '../document.ts'
import {asBuffer, dataUrl, detectFormat, mediaTypes} from '../images/formats.ts'
import {withoutPosition} from '../images/position.ts'
import {rules} from '../rules.ts'

const fontTypes = new Map([
  ['wOF2', 'font/woff2'],
  ['wOFF', 'font/woff'],
  ['OTTO', 'font/otf'],
  ['ttcf', 'font/collection'],
  ['true', 'font/ttf'],
  ['\0\x01\0\0', 'font/ttf']
])

/** A stylesheet that needs no other file: imports are spliced in, and URLs hold their data. */
export async function inlineStylesheet(document: PreparedDocument, sheet: Source): Promise<string> {
  const {run} = jobOf(document)
  const {loader, limits, reporter} = run
  /** Imports that are not fetched. A browser heeds them only at the very top. */
  const linked = new Set<string>()
  const finished = new Map<string, string>()
  const dataUrls = new Map<string, string>()
  let isTooLarge = false

  const css = await inline(sheet, [sheet.path])
  return isTooLarge ? '' : [...linked, css].join('\n')

  async function inline(source: Source, chain: Source['path'][]): Promise<string> {
    const text = source.text.replace(/\r\n?/g, '\n')
    const siteOf = siteFinder(source, text)
    let result = ''
    let copied = /^@charset\s*["'][^;]*;/i.exec(text)?.[0].length ?? 0

    for (const reference of findReferences(text)) {
      const site = siteOf(reference.start)
      const typed = text.slice(reference.start, reference.end)
      result += text.slice(copied, reference.start)
      copied = reference.end
      if (reference.kind === 'import') result += await imported(reference, site, chain)
      else result += (await embedded(reference.url, site)) ?? typed

      if (!isTooLarge && result.length > limits.sourceBytes) {
        run.reportProblem(limitProblem(limits, 'sourceBytes'), site)
        isTooLarge = true
      }
      if (isTooLarge) return ''
    }
    return result + text.slice(copied)
  }

  async function imported(
    {url, conditions}: Reference,
    site: Site,
    chain: Source['path'][]
  ): Promise<string> {
    try {
      const location = locate(url, site)
      if (location === undefined || (isUrl(location) && !mayFetch(run.options))) {
        linked.add(`@import ${cssUrl(url)}${conditions && ` ${conditions}`};`)
        return ''
      }
      if (chain.includes(location)) {
        const names = [...chain, location].map((path) => reporter.name(path)).join(' → ')
        const reason = `These stylesheets import each other: ${names}. Remove one \`@import\``
        run.report(rules['stylesheet-cycle'], reason, site)
        return ''
      }
      if (chain.length > limits.depth) throw limitProblem(limits, 'depth')
      let css = finished.get(location)
      if (css === undefined) {
        const source = await runTask(loader.loadText(location, {importedAt: site}))
        css = await inline(source, [...chain, location])
        finished.set(location, css)
      }
      return underConditions(css, conditions)
    } catch (error) {
      return run.reportProblem(error, site) ?? ''
    }
  }

  async function embedded(url: string, site: Site): Promise<string | undefined> {
    // Fonts list this format for one old browser, beside those that all others read.
    if (extname(splitUrl(url)[0]) === '.eot') return undefined
    let location: string | undefined
    try {
      location = locate(url, site)
      if (location === undefined) return undefined
      if (!isUrl(location) || mayFetch(run.options)) {
        const fragment = /#.*/.exec(url)?.[0] ?? ''
        const data = dataUrls.get(location) ?? (await dataOf(location, url))
        dataUrls.set(location, data)
        return cssUrl(data + fragment)
      }
    } catch (error) {
      run.reportUnusable(error, site)
    }
    return location !== undefined && isUrl(location) ? cssUrl(location) : undefined
  }

  async function dataOf(location: string, name: string): Promise<string> {
    const bytes = asBuffer(
      isUrl(location) ? (await runTask(loader.fetch(location))).bytes : loader.read(location)
    )
    const format = detectFormat(bytes)
    const mediaType = format ? mediaTypes[format] : fontTypes.get(bytes.toString('latin1', 0, 4))
    if (mediaType) return dataUrl({bytes: withoutPosition(bytes), mediaType})
    const reason = `\`${name}\` is neither an image nor a font, so it stays a link`
    throw new Problem(rules['image-invalid'], reason)
  }

  /** A path or a URL. Nothing for what needs no loading, such as `#id` and `data:`. */
  function locate(url: string, {source}: Site): string | undefined {
    if (/^(?:#|$|data:)/i.test(url)) return undefined
    if (source.path !== undefined && isUrl(source.path)) {
      const remote = URL.canParse(url, source.path) ? new URL(url, source.path).href : ''
      if (isUrl(remote)) return remote
      const reason = `A remote stylesheet cannot use \`${url}\``
      throw new Problem(coreRules['remote-forbidden'], reason)
    }
    if (url.startsWith('//')) return `https:${url}`
    if (isUrl(url)) return url
    const [path] = splitUrl(url.replace(/^file:\/*(?=\/)/i, ''))
    return loader.locate(path, run.foldersFor(source))
  }
}

/** Turns offsets, given in rising order, into sites. */
function siteFinder(source: Source, text: string): (offset: number) => Site {
  let line = 1
  let lineStart = 0
  let lineEnd = text.indexOf('\n')
  return (offset) => {
    while (lineEnd >= 0 && lineEnd < offset) {
      line++
      lineStart = lineEnd + 1
      lineEnd = text.indexOf('\n', lineStart)
    }
    return siteAt(source, line, offset - lineStart + 1)
  }
}
