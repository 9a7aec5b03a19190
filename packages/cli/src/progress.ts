import {printable} from '@snekdown/build/toolkit'

const clearLine = '\r\x1b[K'

/** One line on a terminal that says what a build is doing, and vanishes when it is done. */
export class Progress {
  #timer: NodeJS.Timeout | undefined
  #label = ''

  /** Drawn at once, because no timer fires while a document is being parsed. */
  show(label: string): void {
    const started = Date.now()
    this.#label = printable(label)
    this.#draw('')
    this.#timer ??= setInterval(() => {
      this.#draw(` ${Math.round((Date.now() - started) / 1000)} s`)
    }, 1000).unref()
  }

  clear(): void {
    if (!this.#timer) return
    clearInterval(this.#timer)
    this.#timer = undefined
    process.stderr.write(clearLine)
  }

  #draw(suffix: string): void {
    // A line that wraps could not be cleared.
    const line = `${this.#label}…${suffix}`.slice(0, (process.stderr.columns || 80) - 1)
    process.stderr.write(clearLine + line)
  }
}
