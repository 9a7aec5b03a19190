import type {FileSystem} from '../loader/file-system.ts'

/** Libraries that are always there without waiting, yet load only at first use in Node. */
export interface Libraries {
  gemoji: typeof import('gemoji')
  'js-yaml': typeof import('js-yaml')
  'smol-toml': typeof import('smol-toml')
}

/** What differs between Node and a browser. */
export interface Platform {
  fileSystem: FileSystem | undefined
  environment(name: string): string | undefined
  library<Name extends keyof Libraries>(name: Name): Libraries[Name]
  /** The command that puts optional packages where we will find them. */
  installCommand(packages: string): string
  /** Load a heavy package: at once in Node, and through `importIt` where that is impossible. */
  load<Module>(name: string, importIt: () => Promise<Module>): Module | Promise<Module>
}
