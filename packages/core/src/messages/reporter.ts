import {relative} from 'pathe'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {isInside, isUrl} from '../loader/paths.ts'
import {originalSite, type Site, type Source, splitLines} from '../source.ts'
import {hideCredentials} from './credentials.ts'
import type {Rule} from './rule.ts'

export interface SnekdownMessage extends VFileMessage {
  /** The line that the message points at. */
  excerpt?: string | undefined
  /** `path:line:column` of each import that led there, innermost first. */
  importChain?: string[] | undefined
}

const fatality = {error: true, warning: false, info: undefined} as const

/** Turns sites into messages on a file. */
export class Reporter {
  readonly #file: VFile
  readonly #names = new Map<string, string>()
  readonly #said = new Set<string>()
  readonly #lines = new Map<string, string[]>()

  constructor(file: VFile) {
    this.#file = file
  }

  /** A path as a person wants to read it. */
  name(path: string | undefined): string {
    if (path === undefined) return '<input>'
    if (isUrl(path)) return hideCredentials(path)
    const {cwd} = this.#file
    const name = this.#names.get(path) ?? (isInside(cwd, path) ? relative(cwd, path) || '.' : path)
    this.#names.set(path, name)
    return name
  }

  /** `path:line:column`. */
  describe(site: Site): string {
    const {source, position} = originalSite(site)
    const name = this.name(source.path)
    return position ? `${name}:${position.start.line}:${position.start.column}` : name
  }

  /** `expected` lists the words that would be right at the site, for an editor to offer. */
  add(rule: Rule, reason: string, site: Site, expected?: readonly string[]): void {
    const where = this.describe(site)
    // A file that is imported twice has its faults once.
    const identity = `${where} ${rule.id} ${reason}`
    if (this.#said.has(identity)) return
    this.#said.add(identity)

    const place = originalSite(site).position
    const message = new VFileMessage(hideCredentials(reason), {
      place,
      ruleId: rule.id,
      source: 'snekdown'
    })
    message.fatal = fatality[rule.severity]
    message.expected = expected && [...expected]
    this.locate(message, site)
    this.#file.messages.push(message)
  }

  /** Point a message at a site: its file, line, excerpt and the imports that led there. */
  locate(message: SnekdownMessage, site: Site): void {
    const {source, position} = originalSite(site)
    message.name = this.describe(site)
    if (source.path !== undefined) message.file = this.name(source.path)
    message.place = position
    message.line = position?.start.line
    message.column = position?.start.column
    message.excerpt = position && this.#line(source, position.start.line)
    message.importChain = this.#chain(source)
  }

  #line({text}: Source, line: number): string | undefined {
    const lines = this.#lines.get(text) ?? splitLines(text)
    this.#lines.set(text, lines)
    const found = lines[line - 1]
    return found && hideCredentials(found)
  }

  #chain({importedAt}: Source): string[] {
    if (!importedAt) return []
    return [this.describe(importedAt), ...this.#chain(originalSite(importedAt).source)]
  }
}
