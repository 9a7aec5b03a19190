import {type SnekdownMessage, splitLines} from '@snekdown/core'
import type {Point} from 'unist'
import {VFileMessage} from 'vfile-message'
import type {Difference} from './difference.ts'

/**
 * The messages as they are after an edit of the file that they call `name`. Nothing if one of them
 * names an edited line.
 */
export function movedMessages(
  messages: readonly SnekdownMessage[],
  name: string,
  {old, now}: {old: string; now: string},
  {before, after}: Difference
): SnekdownMessage[] | undefined {
  const prefix = `${name}:`
  const lineAt = (text: string, offset: number): number => splitLines(text.slice(0, offset)).length
  let lines: {first: number; last: number; added: number} | undefined
  let isTouched = false

  function movedLine(line: number): number {
    if (!lines) {
      const last = lineAt(old, old.length - after)
      lines = {first: lineAt(old, before), last, added: lineAt(now, now.length - after) - last}
    }
    isTouched ||= line >= lines.first && line <= lines.last
    return line < lines.first ? line : line + lines.added
  }

  function movedPoint({line, column, offset}: Point): Point {
    const point = {line: movedLine(line), column}
    if (offset === undefined) return point
    return {...point, offset: offset < before ? offset : offset + now.length - old.length}
  }

  function movedName(place: string): string {
    const [, line, column] = /^(\d+):(\d+)$/.exec(place.slice(prefix.length)) ?? []
    return line && place.startsWith(prefix)
      ? `${prefix}${movedLine(Number(line))}:${column}`
      : place
  }

  function moved(message: SnekdownMessage): SnekdownMessage {
    const {place, reason, importChain = []} = message
    const isHere = message.file === name && place !== undefined
    isTouched ||= reason.includes(prefix) || (isHere && !('start' in place))
    if (!isHere && !importChain.some((at) => at.startsWith(prefix))) return message

    const copy = Object.assign(new VFileMessage(reason), message, {
      name: movedName(message.name),
      importChain: importChain.map(movedName)
    })
    if (!isHere || !('start' in place)) return copy
    const [start, end] = [movedPoint(place.start), movedPoint(place.end)]
    return Object.assign(copy, {place: {start, end}, line: start.line})
  }

  const all = messages.map(moved)
  return isTouched ? undefined : all
}
