import {zip} from '@snekdown/prepare/zip'
import {strFromU8, strToU8, unzipSync} from 'fflate'

export const stylesFile = 'styles.xml'

/** The files in an .odt. */
export class Archive {
  readonly #files: Record<string, Uint8Array>

  /** With `only`, no other file is unpacked. */
  constructor(bytes: Uint8Array, only?: string) {
    this.#files = unzipSync(bytes, {filter: ({name}) => only === undefined || name === only})
  }

  names(): string[] {
    return Object.keys(this.#files)
  }

  read(name: string): string {
    return strFromU8(this.#files[name] ?? new Uint8Array())
  }

  write(name: string, content: string | Uint8Array): void {
    this.#files[name] = typeof content === 'string' ? strToU8(content) : content
  }

  /** Replace text in a file, as `String#replace` does. */
  replace(name: string, old: string | RegExp, replacement: (match: string) => string): void {
    this.write(name, this.read(name).replace(old, replacement))
  }

  /** OpenDocument needs `mimetype` to be first. */
  zip(): Promise<Uint8Array> {
    const {mimetype, ...rest} = this.#files
    return zip(Object.entries({...(mimetype && {mimetype}), ...rest}))
  }
}
