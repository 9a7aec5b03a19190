import {fileURLToPath, pathToFileURL} from 'node:url'
import {decode, type FileSystem, nodeFileSystem} from '@snekdown/core'
import {normalize} from 'pathe'
import {TextDocument} from 'vscode-languageserver-textdocument'

/** Nothing for a document that is no file, such as one that was never saved. */
export function pathOf(uri: string): string | undefined {
  return uri.startsWith('file:') ? normalize(fileURLToPath(uri)) : undefined
}

/** The disk, with the editor's unsaved text in place of the files that it has open. */
export class Files {
  readonly #open = new Map<string, TextDocument>()

  readonly system: FileSystem = {
    ...nodeFileSystem,
    stat: (path) => {
      const text = this.unsaved(path)
      return text === undefined ? nodeFileSystem.stat(path) : {kind: 'file', size: text.length}
    },
    read: (path) => {
      const text = this.unsaved(path)
      return text === undefined ? nodeFileSystem.read(path) : Buffer.from(text)
    },
    realPath: (path) => (nodeFileSystem.stat(path) ? nodeFileSystem.realPath(path) : path)
  }

  /** A file is read by its real path, which a link may hide from the editor. */
  open(path: string, document: TextDocument): void {
    for (const name of [path, this.system.realPath(path)]) this.#open.set(name, document)
  }

  close(path: string): void {
    for (const name of [path, this.system.realPath(path)]) this.#open.delete(name)
  }

  /** Nothing for a file that is not open. */
  unsaved(path: string): string | undefined {
    return this.#open.get(path)?.getText()
  }

  /** The same files, but with other text in one of them. */
  with(path: string, text: string): Files {
    const copy = new Files()
    for (const [name, document] of this.#open) copy.#open.set(name, document)
    copy.open(path, TextDocument.create(this.uriOf(path), 'markdown', 0, text))
    return copy
  }

  /** As the editor spells it, if it has the file open. */
  uriOf(path: string): string {
    return this.#open.get(path)?.uri ?? pathToFileURL(path).href
  }

  /** Nothing for a file that cannot be read as text. */
  document(path: string): TextDocument | undefined {
    try {
      return (
        this.#open.get(path) ??
        TextDocument.create(
          this.uriOf(path),
          'markdown',
          0,
          decode(this.system.read(path), path).text
        )
      )
    } catch {
      return undefined
    }
  }
}
