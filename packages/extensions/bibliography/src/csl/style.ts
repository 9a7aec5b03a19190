import {Problem, type Run, reasonOf, type Site} from '@snekdown/core'
import type {PhrasingContent} from 'mdast'
import {builtInStyle} from '../built-in-style.ts'
import {hasFixedOrder, spacedPrefix, spacedSuffix} from '../locators.ts'
import {hold, literal, richText} from '../rich-text.ts'
import {rules} from '../rules.ts'
import type {Cite, Citing, Formatted, Group, Style} from '../style.ts'
import type {Work} from '../work.ts'
import {itemForStyle} from './json.ts'
import {blankMark, withLinks} from './output.ts'
import {positionsOf} from './positions.ts'
import {type Input, type Output, runCiteproc} from './process.ts'

export interface CslSetup {
  /** The version of citeproc. */
  version: string
  xml: string
  language: string
  localeFor(language: string): string
  /** Where the style was chosen. */
  site: Site
}

export function cslStyle(run: Run, setup: CslSetup): Style {
  const {xml, site} = setup
  const asNotes = /<style\s[^<>]*class=["']note["']/.test(xml)

  return {
    asNotes,
    isNumeric: !asNotes && citationLayout(xml).includes('citation-number'),
    hasList: /<bibliography[\s>]/.test(xml),
    ordered: false,
    format(citing) {
      const held: PhrasingContent[] = []
      // A dash for the author of the entry above would mislead where that entry is left out.
      const used = citing.hasPartialLists
        ? xml.replace(/\ssubsequent-author-substitute=(["']).*?\1/g, '')
        : xml
      const input = {...inputOf(citing, setup.language, held), xml: used, asNotes}
      try {
        const output = withoutBlanks(run, outputFor(run, setup, input), citing)
        return toNodes(output, citing, held, asNotes)
      } catch (error) {
        const reason = `The CSL style cannot be used: ${reasonOf(error)}. Check its file`
        const problem = error instanceof Problem ? error : new Problem(rules['csl-invalid'], reason)
        run.reportProblem(problem, site)
        return builtInStyle(run).format(citing)
      }
    }
  }
}

function citationLayout(xml: string): string {
  const start = xml.indexOf('<layout', xml.search(/<citation[\s>]/))
  return xml.slice(start, xml.indexOf('</citation>', start))
}

function inputOf(
  citing: Citing,
  language: string,
  held: PhrasingContent[]
): Omit<Input, 'xml' | 'asNotes'> {
  const indexes = new Map(citing.works.map((work, index) => [work, index]))
  const positions = positionsOf(citing)
  return {
    language,
    items: citing.works.map((work) => itemForStyle(work.item(), language)),
    groups: citing.groups.map(({cites}) => ({
      hasFixedOrder: hasFixedOrder(cites),
      cites: cites.map((cite) => ({
        item: indexes.get(cite.work) ?? 0,
        locators: cite.locators,
        author: cite.author,
        narrative: cite.narrative,
        prefix: hold(spacedPrefix(cite), held),
        suffix: hold(spacedSuffix(cite), held),
        position: positions.get(cite)
      }))
    }))
  }
}

interface Kept {
  output: Output
  /** The locales that citeproc asked for, by tag. */
  locales: [string, string][]
}

/** While the citations, their works and the style stay the same, citeproc is not even loaded. */
function outputFor({cache}: Run, {version, localeFor}: CslSetup, input: Input): Output {
  const key = cache ? [version, JSON.stringify(input)] : []
  const stored = cache?.get('citations', key)
  const kept = stored ? (JSON.parse(stored) as Kept) : undefined
  if (kept?.locales.every(([tag, xml]) => localeFor(tag) === xml)) return kept.output

  const locales = new Map<string, string>()
  const output = runCiteproc(input, (tag) => {
    const xml = locales.get(tag) ?? localeFor(tag)
    locales.set(tag, xml)
    return xml
  })
  cache?.set('citations', key, JSON.stringify({output, locales: [...locales]} satisfies Kept))
  return output
}

/** Where a style prints nothing for a work, the work's key stands in, with a warning. */
function withoutBlanks(run: Run, output: Output, {groups, works}: Citing): Output {
  const filled = (text: string, work: Work | undefined): string =>
    text.replaceAll(blankMark, () => {
      const {key, site} = work as Work
      const reason = `The citation style prints nothing for \`${key}\`. Check its type and fields`
      run.report(rules['entry-missing-field'], reason, site)
      return literal(key)
    })
  return {
    ...output,
    groups: output.groups.map((text, index) => filled(text, groups[index]?.cites[0]?.work)),
    list: output.list.map(([item, text]) => [item, filled(text, works[item])])
  }
}

function toNodes(
  output: Output,
  citing: Citing,
  held: PhrasingContent[],
  asNotes: boolean
): Formatted {
  // A style may leave a work out of its list, as APA does with letters.
  const listed = new Set(output.list.map(([item]) => citing.works[item]))
  const link = (work: Work, group: Group, children: PhrasingContent[]): PhrasingContent[] =>
    listed.has(work) ? citing.link(work, group, children) : children

  return {
    raised: false,
    ibid: output.ibid,
    groups: citing.groups.map((group, index) =>
      richText(output.groups[index] ?? '', {
        held,
        ...(asNotes && {plain: withLinks}),
        marked: (cite, children) => link((group.cites[cite] as Cite).work, group, children)
      })
    ),
    authors: output.authors.map((names) => (names ? richText(names) : undefined)),
    works: new Map(
      output.list.map(([item, text]) => [
        citing.works[item] as Work,
        richText(text, {plain: withLinks})
      ])
    )
  }
}
