import type {FileSystem} from '../loader/file-system.ts'

/** What differs between Node and a browser. */
export interface Platform {
  fileSystem: FileSystem | undefined
  programs: Programs | undefined
  environment(name: string): string | undefined
  knowsEncoding(label: string): boolean
  /** Bytes in a known encoding as text, without a byte order mark. */
  decode(bytes: Uint8Array, label: string): string
  /** The command that puts optional packages where we will find them. */
  installCommand(packages: string): string
  /** Load a heavy package: at once in Node, and through `importIt` where that is impossible. */
  load<Module>(name: string, importIt: () => Promise<Module>): Module | Promise<Module>
}

/** What the option `execute` needs of the machine. */
export interface Programs {
  /** Each file in the PATH that has this name. */
  find(name: string): string[]
  /**
   * Put files into a temporary folder, and run a program on the first of them and that folder.
   * `result` is the text of the file `result`, if the script has written one there.
   */
  runScript(
    program: string,
    files: Record<string, string>,
    cwd: string
  ): Promise<{status: number | null; log: string; result: string | undefined}>
  /** Write files into a folder, after removing its subfolder `replaced`. */
  store(folder: string, files: Map<string, string | Uint8Array>, replaced: string): void
}
