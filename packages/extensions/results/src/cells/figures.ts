// Makes figures and tables of a cell's outputs, by its label and captions.
import {idsOf, readLayout, type Table, textOf} from '@snekdown/core'
import type {SnekCaption, SnekFigure} from '@snekdown/model'
import type {BlockContent} from 'mdast'
import type {CellPlace, Shown} from '../outputs/nodes.ts'
import {isOn, textsOf} from './cell.ts'

type Kind = 'figure' | 'table'
type Caption = Shown['caption']

const prefixes = {figure: 'fig', table: 'tbl'}

const places = new Map<string, SnekFigure['place']>([
  ['h', 'here'],
  ['t', 'top'],
  ['b', 'bottom'],
  ['p', 'page']
])

/** What a cell's options say that it makes. */
export function kindNamedBy(options: Table): Kind | undefined {
  const label = textOf(options.label) ?? ''
  const kinds = ['figure', 'table'] as const
  return (
    kinds.find((kind) => label.startsWith(`${prefixes[kind]}-`)) ??
    kinds.find((kind) => options[`${prefixes[kind]}-cap`] || options[`${prefixes[kind]}-alt`])
  )
}

/** The blocks of all that a cell shows. The options `id` and `caption` are those of an import. */
export function arrange(shown: Shown[], options: Table, place: CellPlace): BlockContent[] {
  const has = (kind: Shown['kind']): boolean => shown.some((item) => item.kind === kind)
  const kind = kindNamedBy(options) ?? (has('table') && !has('figure') ? 'table' : 'figure')
  const prefix = prefixes[kind]
  const label = textOf(options.label)
  const id = textOf(options.id) ?? (label?.startsWith(`${prefix}-`) ? label : undefined)
  const captions = textsOf(options.caption ?? options[`${prefix}-cap`])
  const subcaptions = options[`${prefix}-subcap`]
  const outputs = shown.filter((item) => item.kind !== 'code')
  const members = has(kind)
    ? outputs.filter((item) => item.kind === kind)
    : outputs.slice(id || options.caption ? -1 : outputs.length)
  const layout = members.length > 1 ? readLayout(options, members.length) : undefined
  // As in Quarto, a figure stays with its code if that is shown.
  const where =
    places.get(textOf(options[`${prefix}-pos`])?.replace('!', '').toLowerCase() ?? '') ??
    (has('code') ? 'here' : undefined)
  const part = (index: number): string | undefined => id && `${id}-${index + 1}`

  if ((options['fig-align'] ?? options['layout-align']) === 'center' && !id && !captions[0]) {
    for (const {kind, caption, blocks} of members) {
      if (kind === 'figure' && !caption && blocks[0]?.type === 'paragraph')
        blocks[0].centered = true
    }
  }

  const alone = (item: Shown, own?: string, caption = item.caption): BlockContent[] =>
    own || caption
      ? [figure(item.kind === 'table' ? 'table' : kind, item.blocks, own, caption)]
      : item.blocks

  /** What stands in the place of each member. */
  const placed = new Map<Shown, BlockContent[]>()
  // knitr gives each plot of a cell the caption, and Quarto then numbers each.
  const sharesCaption = captions.length === 1 && (layout || (id && !members.at(-1)?.caption))
  const isOne = members.length === 1 || subcaptions || sharesCaption
  const hasNoCaptions = captions.length === 0 && !members[0]?.caption
  if (members.length > 0 && (isOne || (hasNoCaptions && (id || layout)))) {
    const caption = captions[0] ?? (subcaptions ? undefined : members[0]?.caption)
    const content = members.flatMap((item, index) => {
      if (!subcaptions || members.length === 1) return item.blocks
      const own = isOn(subcaptions) ? '' : (textsOf(subcaptions)[index] ?? item.caption ?? '')
      return figure(kind, item.blocks, part(index), own)
    })
    together(id || caption || layout ? [whole(content, caption)] : content)
  } else {
    const each = members.map((item, index) =>
      alone(item, part(index), captions[index] ?? captions[0])
    )
    if (layout) together([{type: 'snekGroup', layout, children: each.flat()}])
    else for (const [index, item] of members.entries()) placed.set(item, each[index] ?? [])
  }
  return shown.flatMap((item) => placed.get(item) ?? alone(item))

  function together(blocks: BlockContent[]): void {
    for (const item of members) placed.set(item, item === members.at(-1) ? blocks : [])
  }

  function whole(content: BlockContent[], caption: Caption): SnekFigure {
    const short = textOf(options.short ?? options[`${prefix}-scap`])
    const rows = members.length > 1 && {layout: layout ?? [[1]]}
    const made = {...figure(kind, content, id, caption), ...rows, ...(short && {short})}
    if (id || caption) return made
    // Outputs that only stand side by side.
    return {...made, unnumbered: true, place: 'here', children: content}
  }

  function figure(
    kind: Kind,
    content: BlockContent[],
    id: string | undefined,
    typed: Caption
  ): SnekFigure {
    const {run, site, snippets} = place
    const caption: SnekCaption =
      typeof typed === 'object' ? typed : snippets.caption(typed ?? '', site)
    return {
      type: 'snekFigure',
      kind,
      ...(id && {id: idsOf(run).claim(id, site)}),
      children: kind === 'figure' ? [...content, caption] : [caption, ...content],
      ...(where && {place: where}),
      position: site.position
    }
  }
}
