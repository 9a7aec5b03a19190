import {stemOf} from '@snekdown/core'
import type {PreparedDocument, Writer} from '@snekdown/prepare'
import {capabilities} from './capabilities.ts'
import {projectOf} from './project.ts'

/** Typst source. Its images go into a folder beside it. */
export const typst: Writer = {capabilities, write: renderTypst}

async function renderTypst(document: PreparedDocument): Promise<string> {
  const {output, alone} = document
  const folder = alone ? undefined : `${stemOf(output)}_files`
  const {source, files} = projectOf(document, folder)
  if (!alone) for (const [path, bytes] of files) document.addFile(path, bytes)
  return source
}
