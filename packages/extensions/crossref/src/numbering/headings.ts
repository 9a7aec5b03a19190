import {labelFor, type Run, type Section} from '@snekdown/core'
import {type SnekDivision, text} from '@snekdown/model'
import type {SnekCounting} from '../nodes.ts'
import {letters, roman} from './numerals.ts'

interface Counted {
  /** The parts of its number; nothing for a section that is left out of the count. */
  path: string[] | undefined
  subsections: number
}

/** Numbers headings in reading order, by their place in the outline: a skipped level leaves no `0`. */
export class HeadingCounter {
  /** The number of the chapter or appendix that was met last, if it has one. */
  chapter: string | undefined
  readonly #run: Run
  readonly #counts = {part: 0, chapter: 0, appendix: 0}
  /** The sections of the current division. */
  readonly #counted = new Map<Section | undefined, Counted>()
  #path: string[] = []
  #division: SnekDivision['division'] = 'mainmatter'

  constructor(run: Run) {
    this.#run = run
  }

  enter({division}: SnekDivision): void {
    this.#division = division
    this.#counted.clear()
    this.chapter = undefined
  }

  change({count}: SnekCounting): void {
    if (count === undefined) return
    if (this.#division === 'appendix') this.#counts.appendix = Math.max(0, count)
    else this.#counts.chapter = count
  }

  count(section: Section): void {
    const {heading} = section
    section.division = this.#division
    const inMatter = this.#division === 'frontmatter' || this.#division === 'backmatter'
    const counts = !(section.hidden || heading.unnumbered || inMatter)

    if (heading.role === 'part') {
      this.chapter = undefined
      if (counts) this.#show(section, [roman(++this.#counts.part)])
      return
    }
    // An unlisted heading in a part's own text starts no chapter.
    if (section.hidden && section.parent?.heading.role === 'part') {
      this.#counted.set(section, {path: undefined, subsections: 0})
      return
    }
    const parent = this.#counted.get(section.parent)
    const path = parent
      ? counts && parent.path && [...parent.path, String(++parent.subsections)]
      : this.#countTopLevel(section, counts)
    this.#counted.set(section, {path: path || undefined, subsections: 0})
    if (!path) return
    this.#path = path
    this.#show(section, path)
  }

  /** As LaTeX's `\thesection`: a level that has had no heading yet counts 0. */
  numberAt(level: number): string {
    return Array.from({length: level}, (_, index) => this.#path[index] ?? '0').join('.')
  }

  #countTopLevel({heading}: Section, counts: boolean): string[] | undefined {
    if (this.#division === 'appendix') heading.role = 'appendix'
    else if (this.#run.settings.get('style.number_by_chapter')) heading.role ??= 'chapter'

    if (!counts) this.chapter = undefined
    else if (heading.role === 'appendix') this.chapter = letters(++this.#counts.appendix)
    else this.chapter = String(++this.#counts.chapter)
    return this.chapter === undefined ? undefined : [this.chapter]
  }

  #show(section: Section, path: string[]): void {
    const {settings} = this.#run
    const {heading} = section
    // Parts and appendices are numbered, unless the settings turn numbering off.
    const isMarked = heading.role === 'part' || this.#division === 'appendix'
    const isWanted =
      settings.get('style.number_headings') ||
      (isMarked && !settings.isGiven('style.number_headings'))
    if (!isWanted || path.length > settings.get('style.number_depth')) return

    const number = path.join('.')
    section.number = number
    heading.number = number
    if (heading.role) heading.label = labelFor(this.#run, heading.role, number)
    const shown = (heading.role === 'part' && heading.label) || number
    heading.children.unshift({type: 'snekNumber', children: [text(shown)]}, text(' '))
  }
}
