import {idOf, linkTo, plainText, type SnekDivision} from '@snekdown/model'
import type {Definition, Heading, Link, PhrasingContent} from 'mdast'
import type {Extension} from './extension.ts'
import {idsOf} from './ids.ts'
import {decodeUrl} from './loader/paths.ts'
import type {Run} from './run.ts'
import {slug} from './slug.ts'
import type {Site} from './source.ts'
import {defineState} from './state.ts'

declare module 'mdast' {
  interface HeadingData {
    /** Keeps the heading and its subsections out of tables of contents. */
    snekHidden?: boolean | undefined
    /** What a dialect makes the heading's id from, instead of GitHub's slug. */
    snekSlug?: string | undefined
    /** A second id that a page answers to: the one that rehype-slug and GitHub give the heading. */
    snekAlias?: string | undefined
  }
}

export interface Section {
  heading: Heading
  site: Site
  text: string
  id: string
  parent: Section | undefined
  /** Whether it, or a section around it, is kept out of tables of contents. */
  hidden: boolean
  /** `2.1`, from the `number` phase on, where headings are numbered. It is not part of `text`. */
  number?: string | undefined
  /** The part of a book that it is in, from the `number` phase on. */
  division?: SnekDivision['division'] | undefined
}

/** The document's sections in reading order; complete from the `resolve` phase on. */
export const sectionsOf = defineState((): Section[] => [])

export function titleOf(run: Run): string | undefined {
  return run.settings.attribute('title') ?? sectionsOf(run)[0]?.text.trim()
}

/** Gives headings ids, and redirects links that name a heading by its path of titles. */
export const outline: Extension = {
  name: 'outline',
  reuse: {},
  transform(run) {
    const headings: [Heading, Site][] = []
    const aliases = new Map<string, Section>()
    let byTitles: Map<string, Section> | undefined

    function retarget(link: Link | Definition): void {
      if (!link.url.startsWith('#')) return
      const target = decodeUrl(link.url.slice(1)).normalize()
      if (idsOf(run).has(target) && !aliases.has(target)) return
      byTitles ??= new Map(
        sectionsOf(run)
          .toReversed()
          .map((section) => [titlePath(section), section])
      )
      const section = aliases.get(target) ?? byTitles.get(target)
      if (section) link.url = linkTo(section.id, []).url
    }

    return {
      prepare: {heading: (node, place) => void headings.push([node, place])},
      resolve() {
        for (const [heading, site] of headings) addSection(run, heading, site)
        for (const section of sectionsOf(run)) {
          const alias = addAlias(run, section)
          if (alias) aliases.set(alias, section)
        }
      },
      link: {link: retarget, definition: retarget}
    }
  }
}

function addSection(run: Run, heading: Heading, site: Site): void {
  const sections = sectionsOf(run)
  const text = plainText(heading).normalize()
  const base = heading.data?.snekSlug ?? (slug(text.trim()) || 'section')
  const id = idOf(heading) ?? idsOf(run).unique(base)

  let parent = sections.at(-1)
  while (parent && parent.heading.depth >= heading.depth) parent = parent.parent
  const hidden = Boolean(heading.data?.snekHidden || parent?.hidden)

  heading.id = id
  sections.push({heading, site, text, id, parent, hidden})
}

/** Other tools keep the space in `## Title <Badge />`, and so give it the id `title-`. */
function addAlias(run: Run, {heading, text, id}: Section): string | undefined {
  const hasTag = heading.children.some(({type}) => /^(?:html|image|link|mdx)/.test(type))
  if (!hasTag || text === text.trim() || !id.startsWith(slug(text.trim()))) return undefined
  const snekAlias = idsOf(run).unique(slug(text))
  // Other sites link to a host's pages. Plain Markdown gets no element that remark-gfm would not write.
  if (heading.children.some(isComponent)) heading.data = {...heading.data, snekAlias}
  return snekAlias
}

function isComponent(node: PhrasingContent): boolean {
  return node.type === 'html' ? /^<[A-Z][a-z]/.test(node.value) : node.type.startsWith('mdx')
}

/** `Parent-Child`: the form of id that the original Snekdown wrote. */
function titlePath({parent, text}: Section): string {
  const own = text.replace(/\s/g, '')
  return parent ? `${titlePath(parent)}-${own}` : own
}
