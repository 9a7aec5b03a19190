import {defineState, foldKey, type Section} from '@snekdown/core'
import type {PhrasingContent} from 'mdast'
import type {Kind} from './labels.ts'

/** A figure, table, listing or equation that has a number. */
export interface Numbered {
  kind: Kind
  id: string
  /** `Figure 1`. */
  label: string
  /** The caption, label and all. */
  caption: {children: PhrasingContent[]} | undefined
}

/** An element with an id, and what a reference to it is named after. */
export interface Target {
  id: string
  /** The numbered element that it is, or stands in. */
  numbered?: Numbered | undefined
  /** The section that it heads, or stands in. */
  section?: Section | undefined
}

export class Targets {
  /** In reading order. */
  readonly numbered: Numbered[] = []
  readonly #byId = new Map<string, Target>()
  readonly #byFoldedId = new Map<string, Target>()

  add(target: Target): void {
    if (!this.#byId.has(target.id)) this.#byId.set(target.id, target)
    if (!this.#byFoldedId.has(foldKey(target.id))) this.#byFoldedId.set(foldKey(target.id), target)
  }

  /** Letter case counts only between ids that differ in nothing else. */
  find(key: string): Target | undefined {
    return this.#byId.get(key.normalize()) ?? this.#byFoldedId.get(foldKey(key))
  }

  ids(): Iterable<string> {
    return this.#byId.keys()
  }
}

export const targetsOf = defineState(() => new Targets())
