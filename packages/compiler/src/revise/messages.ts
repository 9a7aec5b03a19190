import {lineStarts, type SnekdownMessage} from '@snekdown/core'
import {hideCredentials} from '@snekdown/core/messages/credentials'
import type {Point} from 'unist'
import {VFileMessage} from 'vfile-message'
import type {Replacement} from './replacements.ts'

/** Gives a message as it is after the edits, or nothing if it may be about the edited text. */
export type MoveMessage = (message: SnekdownMessage) => SnekdownMessage | undefined

/** Moves the places in one file that messages name. `name` is the file's name in them. */
export function messageMover(
  name: string,
  texts: {old: string; now: string},
  replacements: readonly Replacement[]
): MoveMessage {
  const [old, now] = [new Lines(texts.old), new Lines(texts.now)]
  const prefix = `${name}:`

  function moved(point: Point): Point {
    const from = old.offsetOf(point)
    let offset = from
    for (const {start, end, text} of replacements) {
      if (end <= from && start < from) offset += text.length - (end - start)
    }
    return {...now.pointAt(offset), ...(point.offset !== undefined && {offset})}
  }

  function movedPlace(place: string): string {
    const [, line, column] = /^(\d+):(\d+)$/.exec(place.slice(prefix.length)) ?? []
    if (!place.startsWith(prefix) || !line) return place
    const point = moved({line: Number(line), column: Number(column)})
    return `${prefix}${point.line}:${point.column}`
  }

  return (message) => {
    const {place, reason, importChain = []} = message
    if (reason.includes(prefix)) return undefined
    const isHere = message.file === name && place !== undefined
    if (!isHere && !importChain.some((at) => at.startsWith(prefix))) return message

    const copy = Object.assign(new VFileMessage(reason), message, {
      name: movedPlace(message.name),
      importChain: importChain.map(movedPlace)
    })
    if (!isHere) return copy
    if (!('start' in place) || message.excerpt !== old.line(place.start.line)) return undefined
    const [from, to] = [old.offsetOf(place.start), old.offsetOf(place.end)]
    if (replacements.some(({start, end}) => from < end && to > start)) return undefined

    const start = moved(place.start)
    const {line, column} = start
    const movedTo = {start, end: moved(place.end)}
    return Object.assign(copy, {place: movedTo, line, column, excerpt: now.line(line)})
  }
}

/** Points and offsets in a text, whose lines are found at the first need. */
class Lines {
  readonly #text: string
  #found: number[] | undefined

  constructor(text: string) {
    this.#text = text
  }

  get #starts(): number[] {
    this.#found ??= lineStarts(this.#text)
    return this.#found
  }

  offsetOf({line, column}: Point): number {
    return (this.#starts[line - 1] ?? this.#text.length) + column - 1
  }

  pointAt(offset: number): Point {
    const index = this.#starts.findLastIndex((start) => start <= offset)
    return {line: index + 1, column: offset - (this.#starts[index] ?? 0) + 1}
  }

  /** As a message shows it. */
  line(number: number): string {
    const line = this.#text.slice(this.#starts[number - 1], this.#starts[number])
    return hideCredentials(line.replace(/\r?\n?$/, ''))
  }
}
