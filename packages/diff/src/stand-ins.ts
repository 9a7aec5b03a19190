// Removed content goes into the new version, where it may take no number, id or place in a list.
import {handlerFor, isParent, type NodeHandlers} from '@snekdown/model'
import {dataUrl, detectFormat, mediaTypes} from '@snekdown/prepare'
import type {BlockContent, PhrasingContent, RootContent} from 'mdast'
import type {Comparison} from './comparison.ts'
import {isDerived} from './keys.ts'

const content = ({children}: {children: RootContent[]}): RootContent[] => children
const paragraph = ({children}: {children: PhrasingContent[]}): RootContent[] => [
  {type: 'paragraph', children}
]
const quote = ({children}: {children: RootContent[]}): RootContent[] => [
  {type: 'blockquote', children: children as BlockContent[]}
]

/** Each gets a copy of the node, whose children are stand-ins already. */
const plainForms: NodeHandlers<Comparison, RootContent[]> = {
  heading: ({children}) => paragraph({children: [{type: 'strong', children}]}),
  link: (node, {sharedIds}) =>
    node.url.startsWith('#') && !sharedIds.has(node.url.slice(1)) ? node.children : [node],
  snekAbstract: quote,
  snekBibliography: () => [],
  snekCallout: quote,
  snekCaption: paragraph,
  snekCite: (node) =>
    node.raised ? [{type: 'snekSuperscript', children: node.children}] : node.children,
  snekEquation: ({type, kind, children}) => [{type, kind, children, unnumbered: true}],
  snekFigure: content,
  snekIncludedPages: content,
  snekNotes: paragraph,
  snekQuotation: content,
  snekRef: content,
  snekStatement: quote,
  snekTermUse: content,
  snekTitlePage: () => [],
  snekWork: () => []
}

export function standIns(nodes: readonly RootContent[], comparison: Comparison): RootContent[] {
  return nodes.flatMap((node) => {
    if (isDerived(node)) return []
    const copy = {...node, ...ownFields(node, comparison), id: undefined} as RootContent
    const {id: _, ...hProperties} = node.data?.hProperties ?? {}
    if (node.data?.hProperties) copy.data = {...node.data, hProperties}
    return handlerFor(plainForms, copy)?.(copy, comparison) ?? copy
  })
}

/** What the copy of a node needs to stand without the old version's files and notes. */
function ownFields(node: RootContent, comparison: Comparison): object | undefined {
  const {images, notes, removedNotes} = comparison
  const bytes = images.get(node)?.bytes
  const format = bytes && detectFormat(bytes)
  if (format) return {url: dataUrl({bytes, mediaType: mediaTypes[format]})}

  const note = notes.get(node)
  if (note) {
    const names = {identifier: `removed:${note.identifier}`, label: undefined}
    if (!removedNotes.has(note)) {
      const copy = {...note, ...names, children: []}
      removedNotes.set(note, copy)
      comparison.changedNotes.set(copy, note)
    }
    return names
  }
  return isParent(node) ? {children: standIns(node.children, comparison)} : undefined
}
