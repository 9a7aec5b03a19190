import type {FileSystem} from '../loader/file-system.ts'

/** What differs between Node and a browser. */
export interface Platform {
  fileSystem: FileSystem | undefined
  environment(name: string): string | undefined
  knowsEncoding(label: string): boolean
  /** Bytes in a known encoding as text, without a byte order mark. */
  decode(bytes: Uint8Array, label: string): string
  /** The command that puts optional packages where we will find them. */
  installCommand(packages: string): string
  /** Load a heavy package: at once in Node, and through `importIt` where that is impossible. */
  load<Module>(name: string, importIt: () => Promise<Module>): Module | Promise<Module>
}
