import {relative} from 'node:path'
import type {BuildResult} from '@snekdown/build'
import {formatMessage, printable, severityOf} from '@snekdown/build/toolkit'
import {counted} from '@snekdown/core'
import {Progress} from './progress.ts'
import {isErrorTerminal, print} from './streams.ts'
import {UsageError} from './usage.ts'

const ranks = {off: 0, error: 1, warn: 2, warning: 2, info: 3, debug: 4, trace: 4}

/** All that the command says, by the level in SNEKDOWN_LOG. */
export class Log {
  readonly #terminal = isErrorTerminal() && process.env.TERM !== 'dumb'
  readonly #progress = new Progress()
  /** Absent unless SNEKDOWN_LOG names a level. */
  readonly #chosen: number | undefined
  #started = 0

  constructor() {
    const level = process.env.SNEKDOWN_LOG?.trim().toLowerCase()
    this.#chosen = Object.entries(ranks).find(([name]) => name === level)?.[1]
  }

  /** What a command that makes no document has done. It alone goes to standard output. */
  async result(text: string): Promise<void> {
    if (this.#allows('info')) await print(text)
  }

  info(text: string): void {
    if (this.#allows('info')) this.#write(printable(text))
  }

  /** A listener for the stages of each build of `input`. */
  progress(input: string): (stage: 'read' | 'render') => void {
    return (stage) => {
      if (stage === 'read') this.#started = Date.now()
      if (!this.#terminal || !this.#allows('info')) return
      this.#progress.show(`${stage === 'read' ? 'Reading' : 'Rendering'} ${input}`)
    }
  }

  endProgress(): void {
    this.#progress.clear()
  }

  messages({
    messages,
    dependencies,
    ok
  }: Pick<BuildResult, 'messages' | 'dependencies' | 'ok'>): void {
    const {NO_COLOR, FORCE_COLOR} = process.env
    const color = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : this.#terminal)
    this.endProgress()
    if (this.#allows('debug')) for (const path of dependencies) this.info(`Read ${shortName(path)}`)

    const shown = messages.filter((message) => this.#allows(severityOf(message)))
    if (shown.length > 0) this.#write(shown.map((one) => formatMessage(one, {color})).join('\n'))
    if (!ok && !messages.some(({fatal}) => fatal) && this.#allows('error')) {
      this.#write('snekdown: error: With `--strict`, a warning counts as an error')
    }
  }

  /** How a build ended. A single build says nothing in a pipe, unless the level asks for it. */
  summary({ok, messages}: BuildResult, success: string, always = false): void {
    if (!always && !this.#terminal && this.#chosen === undefined) return
    const counts = (['error', 'warning'] as const).flatMap((severity) => {
      const {length} = messages.filter((message) => severityOf(message) === severity)
      return length > 0 ? counted(length, severity) : []
    })
    const head = ok ? `${success} in ${Date.now() - this.#started} ms` : 'Failed'
    this.info(counts.length > 0 ? `${head}, with ${counts.join(' and ')}` : head)
  }

  /** Report something thrown, and give the exit status for it. */
  failure(error: unknown): number {
    const reason = printable(error instanceof Error ? error.message : String(error))
    if (error instanceof UsageError) {
      this.#write(`snekdown: error: ${reason}\nRun \`snekdown help\` for the commands and options.`)
      return 2
    }
    const stack = error instanceof Error && this.#allows('debug') ? error.stack : undefined
    const isSystem = error instanceof Error && 'syscall' in error
    const advice = isSystem ? '' : '\nThis is a fault in Snekdown. SNEKDOWN_LOG=debug shows where.'
    this.#write(`snekdown: error: ${stack ?? reason + advice}`)
    return 1
  }

  #allows(level: keyof typeof ranks): boolean {
    return ranks[level] <= (this.#chosen ?? ranks.info)
  }

  #write(text: string): void {
    this.endProgress()
    // Unlike a bare write, this survives a reader that has left.
    console.error('%s', text)
  }
}

/** From the working directory, if it is inside. */
export function shortName(path: string): string {
  const route = relative('.', path)
  return route.startsWith('..') ? path : route
}
