import {
  assetsOf,
  coreRules,
  didYouMean,
  isUrl,
  localeOf,
  Problem,
  type Run,
  type Task
} from '@snekdown/core'
import {basename, dirname} from 'pathe'
import {rules} from '../rules.ts'
import type {Style} from '../style.ts'
import {britishLocale, updatedLocale} from './locales.ts'
import {citeprocVersion, loadBundle, loadOtherLocale} from './packages.ts'
import {cslStyle} from './style.ts'
import {styleNamed, styleNames} from './styles/index.ts'

/** By the form of its citations, the built-in style that is nearest to a journal's. */
const standIns = new Map([
  ['author', 'mla'],
  ['author-date', 'chicago'],
  ['label', 'ieee'],
  ['note', 'chicago-notes'],
  ['numeric', 'ieee']
])

/** The style that `style.csl` asks for. Nothing if it asks for none, or after reporting why not. */
export function* loadCslStyle(run: Run): Task<Style | undefined> {
  const {loader, settings} = run
  const wanted = settings.get('style.csl')?.trim()
  if (!wanted) return undefined
  const site = settings.siteOf('style.csl') ?? {source: run.entry}
  const folders = run.foldersFor(site.source)

  try {
    const version = citeprocVersion()
    const chosen = yield* readStyle(wanted)
    const xml = mended(checked(yield* independent(chosen), wanted))
    // Unless the document names its language, a style that is made for one keeps it.
    const stylesOwn = /<style\s[^<>]*default-locale="([\w-]+)"/.exec(`${chosen}${xml}`)?.[1]
    const language = (settings.siteOf('metadata.language') ? '' : stylesOwn) || localeOf(run)
    return cslStyle(run, {version, xml, language, localeFor: findLocale, site})
  } catch (error) {
    // A dialect's default style must not fail a build where the packages are optional.
    if (settings.siteOf('style.csl')) run.reportProblem(error, site)
    else run.reportUnusable(error, site)
    return undefined
  }

  function* readStyle(name: string): Task<string> {
    const builtIn = styleNamed(name)
    if (builtIn) return builtIn
    if (isUrl(name)) return yield* fetchStyle(name)
    const location = locateStyle(name)
    if (!isUrl(location)) folders.unshift(dirname(location))
    return (yield* loader.loadText(location)).text
  }

  /** With the network off, the built-in style that the address names stands in, or else Chicago. */
  function* fetchStyle(url: string): Task<string> {
    try {
      return (yield* loader.loadText(url)).text
    } catch (error) {
      if (!(error instanceof Problem) || error.rule !== coreRules['remote-forbidden']) throw error
      const same = styleNamed(basename(url.replace(/[?#].*/, ''), '.csl'))
      if (same) return same
      const reason = `${error.message}, or save the style and name its file. Until then, \`chicago\` is used`
      run.report(rules['csl-not-fetched'], reason, site)
      return yield* readStyle('chicago')
    }
  }

  /** Most journals' styles only name another. That one is a file beside them, or built in. */
  function* independent(xml: string): Task<string> {
    const link = /<link\s[^<>]*independent-parent[^<>]*>/.exec(xml)?.[0] ?? ''
    const [, address, name] = /href=["']([^"']*\/([\w-]+))["']/.exec(link) ?? []
    if (!name) return xml
    const path = loader.find(`${name}.csl`, folders)
    const parent = path ? (yield* loader.loadText(path)).text : styleNamed(name)
    if (parent) return parent
    const reason = `\`${wanted}\` only points at another style. Save ${address} beside it as \`${name}.csl\``
    const standIn = standIns.get(/citation-format=["']([\w-]+)/.exec(xml)?.[1] ?? '')
    const similar = standIn && styleNamed(standIn)
    if (!similar) throw new Problem(rules['csl-invalid'], reason)
    run.report(rules['csl-parent-missing'], `${reason}. Until then, \`${standIn}\` is used`, site)
    return similar
  }

  function locateStyle(name: string): string {
    if (/[./\\]/.test(name)) return loader.locate(name, folders)
    const path = loader.find(`${name}.csl`, folders)
    if (path) return path
    const hint = didYouMean(name, styleNames)
    throw new Problem(
      rules['csl-invalid'],
      `Unknown style \`${name}\`${hint || `. Use ${styleNames.join(', ')}, or put \`${name}.csl\` beside this file`}`
    )
  }

  /** A locale file of the project wins over one that comes with the package. */
  function findLocale(tag: string): string {
    const name = `locales-${tag}.xml`
    const ofWorks = assetsOf(run).bibliography.flatMap(({source: {path}}) =>
      path && !isUrl(path) ? dirname(path) : []
    )
    const path = loader.find(name, [...folders, ...ofWorks])
    if (path) return loader.readText(path).text
    const locales = loadBundle('locales')
    const related = [...locales.keys()].find((known) => known.split('-')[0] === tag.split('-')[0])
    const own = related ? locales.get(related) : loadOtherLocale(tag)
    if (!own) {
      const reason = `Citations use English words. For others, put the CSL locale \`${name}\` beside this file`
      run.report(rules['csl-locale-missing'], reason, site)
    }
    const xml = updatedLocale(own ?? locales.get('en-US') ?? '')
    return /^en-(?:GB|AU|IE|NZ)$/.test(tag) ? britishLocale(xml, tag) : xml
  }
}

/**
 * Slips in edited styles that Pandoc accepts: `url` for `URL`, a word of one's own for `and`, and a
 * language on the last layout, which has to serve all others.
 */
function mended(xml: string): string {
  return xml
    .replace(/(?<=variable=")(?:url|doi|is[bs]n)(?=")/g, (name) => name.toUpperCase())
    .replace(/(?<=\sand=")(?!text"|symbol")[^"]+/g, 'text')
    .split(/(?=<layout[\s>])/)
    .map((part) =>
      /<\/layout>\s*<\//.test(part) ? part.replace(/^(<layout[^>]*)\slocale="[^"]*"/, '$1') : part
    )
    .join('')
}

function checked(xml: string, name: string): string {
  if (/<style\s/.test(xml) && /<citation[\s>]/.test(xml)) return xml
  const reason = `\`${name}\` is not a CSL style: it has no \`<style>\` with a \`<citation>\``
  throw new Problem(rules['csl-invalid'], reason)
}
