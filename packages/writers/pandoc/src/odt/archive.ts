import {isPathInZip, zip} from '@snekdown/prepare/zip'
import {strFromU8, strToU8, unzipSync} from 'fflate'

export const stylesFile = 'styles.xml'
const mediaType = 'application/vnd.oasis.opendocument.text'

/** Some programs on Windows write backslashes. */
const pathOf = (name: string): string => name.replaceAll('\\', '/')

/** The files in an .odt. */
export class Archive {
  readonly #files: Map<string, Uint8Array>

  /** With `isWanted`, no other file is unpacked. */
  constructor(bytes: Uint8Array, isWanted = (_path: string) => true) {
    const files = unzipSync(bytes, {
      filter: ({name}) => isPathInZip(pathOf(name)) && isWanted(pathOf(name))
    })
    this.#files = new Map(Object.entries(files).map(([name, file]) => [pathOf(name), file]))
  }

  names(): string[] {
    return [...this.#files.keys()]
  }

  read(name: string): string {
    return strFromU8(this.#files.get(name) ?? new Uint8Array())
  }

  write(name: string, content: string | Uint8Array): void {
    this.#files.set(name, typeof content === 'string' ? strToU8(content) : content)
  }

  /** Replace text in a file, as `String#replace` does. */
  replace(name: string, old: string | RegExp, replacement: (match: string) => string): void {
    this.write(name, this.read(name).replace(old, replacement))
  }

  /** OpenDocument needs `mimetype` to be first. */
  zip(): Promise<Uint8Array> {
    return zip(new Map<string, string | Uint8Array>([['mimetype', mediaType], ...this.#files]))
  }
}
