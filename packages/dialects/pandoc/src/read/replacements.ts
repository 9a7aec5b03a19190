// The filter `search-replace`: short forms in the text stand for Markdown from the metadata.
import {countCopy, isTable, type Place, type Run, textOf, walk} from '@snekdown/core'
import {plainText, text} from '@snekdown/model'
import type {Image, ImageReference, PhrasingContent} from 'mdast'
import {metadataOf} from '../metadata/store.ts'
import {parseSnippets, parseTextLater} from './snippets.ts'
import {isTarget} from './target.ts'

const byFormat = '--when-format--'

/** The Markdown for each short form, in this format. */
export function replacementsOf(run: Run): Map<string, string> {
  const store = metadataOf(run)
  const found = new Map<string, string>()
  if (store.hasFilter(/search-replace/))
    for (const {value} of store.all('search-replace')) add(value)
  return found

  function add(table: unknown): void {
    if (!isTable(table)) return
    for (const [key, value] of Object.entries(table)) {
      const typed = textOf(value)
      if (key && typed !== undefined) found.set(key, typed)
    }
    const formats = table[byFormat]
    for (const [format, own] of isTable(formats) ? Object.entries(formats) : [])
      if (isTarget(run, format)) add(own)
  }
}

export function replaceShortForms(run: Run): void {
  const replacements = replacementsOf(run)
  if (replacements.size === 0) return
  const keys = [...replacements.keys()]
    .sort((a, b) => b.length - a.length)
    .map((key) => key.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
  // An address is matched too, so that it stays whole.
  const pattern = new RegExp(String.raw`(https?://\S+|${keys.join('|')})`)
  walk(run, [
    {text: ({value}, place) => replaced(value, place), image: describe, imageReference: describe}
  ])

  /** A caption without markup is only the image's `alt`. */
  function describe(image: Image | ImageReference, place: Place): void {
    const nodes = replaced(image.alt ?? '', place)
    if (!nodes) return
    image.alt = plainText(nodes)
    image.children ??= nodes
  }

  function replaced(value: string, {source, position}: Place): PhrasingContent[] | undefined {
    const parts = value.split(pattern)
    if (!parts.some((part) => replacements.has(part))) return undefined
    const site = {source, position}
    return parts.filter(Boolean).flatMap((part) => {
      const typed = replacements.get(part)
      if (typed === undefined || !countCopy(run, typed.length, site)) return text(part)
      let nodes: PhrasingContent[] = []
      parseTextLater(run, typed, site, (parsed) => {
        nodes = parsed
      })
      parseSnippets(run)
      return nodes
    })
  }
}
