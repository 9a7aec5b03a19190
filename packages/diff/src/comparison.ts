import {createHash} from 'node:crypto'
import {Problem, type Run, runTask, siteOf} from '@snekdown/core'
import {definitionsIn, eachNode} from '@snekdown/model'
import {readImage, removeHidden} from '@snekdown/prepare'
import type {FootnoteDefinition, Image, Nodes} from 'mdast'

/** What is known of the nodes of both versions, and what comparing them has found. */
export interface Comparison {
  /** By the node that calls it. */
  notes: Map<Nodes, FootnoteDefinition>
  images: Map<Nodes, {bytes: Buffer; hash: string}>
  /** The ids that both versions have. */
  sharedIds: Set<string>
  keys: Map<Nodes, string>
  /** Notes of the new version, each with its earlier form. */
  changedNotes: Map<FootnoteDefinition, FootnoteDefinition>
  /** Notes of the old version, each with its stand-in. */
  removedNotes: Map<FootnoteDefinition, FootnoteDefinition>
}

export async function readVersions(old: Run, fresh: Run): Promise<Comparison> {
  const found = {notes: new Map(), images: new Map()}
  const oldIds = new Set(await readVersion(old, found))
  const ids = await readVersion(fresh, found)
  const sharedIds = new Set(ids.filter((id) => oldIds.has(id)))
  return {...found, sharedIds, keys: new Map(), changedNotes: new Map(), removedNotes: new Map()}
}

/** Make each node mean the same outside its own tree, and return the ids. */
async function readVersion(
  run: Run,
  {notes, images}: Pick<Comparison, 'notes' | 'images'>
): Promise<string[]> {
  // Text that was hidden must not come back as removed text.
  await runTask(removeHidden(run))
  const {definitions, footnotes} = definitionsIn(run.tree)
  const ids: string[] = []
  const pictures: Image[] = []

  eachNode(run.tree, (node) => {
    if (node.id !== undefined) ids.push(node.id)
    if (node.type === 'linkReference' || node.type === 'imageReference') {
      const {url = '', title} = definitions.get(node.identifier.toUpperCase()) ?? {}
      Object.assign(node, {type: node.type === 'linkReference' ? 'link' : 'image', url, title})
    }
    if (node.type === 'image') pictures.push(node)
    const note = node.type === 'footnoteReference' && footnotes.get(node.identifier.toUpperCase())
    if (note) notes.set(node, note)
  })

  for (const image of pictures) {
    const bytes = await bytesOf(run, image)
    if (bytes) images.set(image, {bytes, hash: createHash('sha1').update(bytes).digest('hex')})
  }
  return ids
}

async function bytesOf(run: Run, image: Image): Promise<Buffer | undefined> {
  try {
    return (await readImage(run, image.url, siteOf(image) ?? {source: run.entry}))?.bytes
  } catch (error) {
    // The writer reports an image that it cannot read.
    if (error instanceof Problem) return undefined
    throw error
  }
}
