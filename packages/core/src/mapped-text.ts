import {lastAtOrBefore, lineStartsOf} from './offsets.ts'
import {type Site, type Source, siteAt} from './source.ts'

/** A run of text, from `start` up to the next run, and where it came from. */
interface Run {
  start: number
  source: Source
  offset: number
  /** Whether it was copied. Text that a directive wrote points at the directive throughout. */
  copied: boolean
}

/** Replaces the text from `start` up to `end`. A string counts as written at `start`. */
export interface Edit {
  start: number
  end: number
  text: MappedText | string
}

/** Text that knows the file, line and column of each of its characters. It never changes. */
export class MappedText {
  static readonly empty = new MappedText('', [])
  readonly value: string
  readonly #runs: readonly Run[]

  private constructor(value: string, runs: readonly Run[]) {
    this.value = value
    this.#runs = runs
  }

  static of(source: Source): MappedText {
    return new MappedText(source.text, [{start: 0, source, offset: 0, copied: true}])
  }

  /** A string belongs to the part before it, or at the start to the first mapped part. */
  static join(parts: Iterable<MappedText | string>): MappedText {
    const runs: Run[] = []
    let value = ''
    for (const part of parts) {
      if (typeof part === 'string') {
        const last = runs.at(-1)
        if (part && last?.copied) runs.push({...shifted(last, value.length), copied: false})
        value += part
        continue
      }
      if (part.value === '') continue
      for (const run of part.#runs) runs.push({...run, start: run.start + value.length})
      value += part.value
    }
    const first = runs[0]
    if (first && first.start > 0) runs.unshift({...first, start: 0, copied: false})
    return new MappedText(value, runs)
  }

  get length(): number {
    return this.value.length
  }

  slice(start: number, end = this.length): MappedText {
    const runs: Run[] = []
    for (let index = this.#runAt(start); index < this.#runs.length; index++) {
      const run = this.#runs[index] as Run
      if (run.start >= end && runs.length > 0) break
      runs.push(
        run.start < start ? {...shifted(run, start), start: 0} : {...run, start: run.start - start}
      )
    }
    return new MappedText(this.value.slice(start, end), runs)
  }

  /** New text that counts as written at an offset of this one. */
  writtenAt(offset: number, value: string): MappedText {
    const run = this.#runs[this.#runAt(offset)]
    return new MappedText(value, run ? [{...shifted(run, offset), start: 0, copied: false}] : [])
  }

  /** Apply edits, given in any order. One that overlaps an earlier one is left out. */
  edit(edits: readonly Edit[]): MappedText {
    if (edits.length === 0) return this
    const parts: MappedText[] = []
    let done = 0
    for (const {start, end, text} of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      if (start < done) continue
      parts.push(this.slice(done, start))
      parts.push(typeof text === 'string' ? this.writtenAt(start, text) : text)
      done = end
    }
    return MappedText.join([...parts, this.slice(done)])
  }

  /** Where the character at an offset stands in its own file. */
  siteAt(offset: number): Site {
    const run = this.#runs[this.#runAt(offset)]
    if (!run) return {source: {path: undefined, text: this.value}}
    const starts = lineStartsOf(run.source)
    const original = shifted(run, offset).offset
    const index = lastAtOrBefore(starts, original, (start) => start)
    return siteAt(run.source, index + 1, original - (starts[index] ?? 0) + 1)
  }

  /** This text in the place of `source`. Messages about it name the files that it came from. */
  toSource({path, importedAt}: Source): Source {
    const source: Source = {path, importedAt, text: this.value}
    if (this.#runs.length > 0) {
      source.trace = ({line, column}) =>
        this.siteAt((lineStartsOf(source)[line - 1] ?? this.length) + column - 1)
    }
    return source
  }

  #runAt(offset: number): number {
    return lastAtOrBefore(this.#runs, offset, (run) => run.start)
  }
}

/** The rest of a run, from a later offset on. */
function shifted(run: Run, start: number): Run {
  return {...run, start, offset: run.copied ? run.offset + start - run.start : run.offset}
}
