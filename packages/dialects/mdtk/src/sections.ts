import {blockElement, type Run, type Site} from '@snekdown/core'
import {rules} from '@snekdown/dialect-shared'
import type {Blockquote, RootContent} from 'mdast'
import {setAttributes} from './properties.ts'

const section = (): Blockquote => blockElement('section', {}, [])

/** Gathers a document's blocks into the sections that its rules make. */
export class Sections {
  readonly #run: Run
  /** The sections that are open, from depth 1 down. */
  #open = [section()]
  readonly #outermost = [...this.#open]
  /** Where `@section` was used before any rule. */
  readonly #early: Site[] = []
  #hasRules = false

  constructor(run: Run) {
    this.#run = run
  }

  /** Where the next block goes. */
  get content(): RootContent[] {
    return this.#current.children
  }

  /** Follow a rule. Returns the section that starts there. */
  split(depth: number): Blockquote {
    this.#hasRules = true
    // The content so far moves down to the rule's depth, and takes its attributes along.
    while (this.#open.length < depth) {
      const outer = this.#current
      const inner = {...outer}
      Object.assign(outer, section(), {children: [inner]})
      this.#open.push(inner)
    }
    const next = section()
    const siblings = this.#open[depth - 2]?.children ?? this.#outermost
    siblings.push(next)
    this.#open = [...this.#open.slice(0, depth - 1), next]
    return next
  }

  /** Follow `@section(name, value)`. */
  describe([name, value = '']: readonly string[], site: Site): void {
    if (!this.#hasRules) this.#early.push(site)
    if (name) setAttributes(this.#run, this.#current, [[name, value]], site)
  }

  /** The sections; or, where there was no rule, just the blocks. */
  finish(): RootContent[] {
    if (this.#hasRules) return this.#outermost
    for (const site of this.#early) {
      const reason = 'There is no section here, since no rule such as `---` splits the text'
      this.#run.report(rules['directive-ignored'], reason, site)
    }
    return this.content
  }

  get #current(): Blockquote {
    return this.#open.at(-1) as Blockquote
  }
}
