import {type Run, readLayout, type Site} from '@snekdown/core'
import {
  loneImage,
  type SnekCallout,
  type SnekCaption,
  type SnekFigure,
  type SnekGroup
} from '@snekdown/model'
import type {BlockContent, RootContent} from 'mdast'
import type {PandocDiv} from '../nodes.ts'
import {theoremsOf} from '../tex/theorems.ts'
import {calloutKinds, figureKinds, ownFloatOf, prefixOf, statementKinds} from './labels.ts'
import {laidOut, layoutKeys, separateImages} from './layout.ts'
import {placementOf} from './placement.ts'
import {applyAttributes, idAndVisibility, languageOf, takeLabel} from './properties.ts'
import {captionFrom} from './snippets.ts'
import {isWebPage} from './target.ts'

const variants: SnekCallout['variant'][] = ['note', 'tip', 'important', 'warning', 'caution']
const statements = ['proof', ...statementKinds.values()]
/** Quarto numbers these only if they have an id. */
const proofLike = new Set(['remark', 'solution'])

const folds = new Map<string, SnekCallout['fold']>([
  ['true', 'closed'],
  ['false', 'open']
])

/** What a div is, by its id or else its classes. */
export function readDiv(run: Run, div: PandocDiv, site: Site): RootContent[] {
  const {attributes, children, position} = div
  const {id, classes} = attributes
  const withId = <Node extends RootContent>(node: Node): Node[] => [
    applyAttributes(run, {...node, position}, idAndVisibility(attributes), site)
  ]
  const headed = (): [SnekCaption, ...BlockContent[]] => [headOf(run, div, site), ...children]

  if (id === 'refs') return [...children, {type: 'snekBibliographyPlace', position}]
  const figureKind = figureKinds.get(prefixOf(id)) ?? ownFloatOf(run, id)
  if (figureKind) return withId(figure(run, div, figureKind, site))

  const own = classes.find((name) => theoremsOf(run).has(name))
  const kind =
    statementKinds.get(prefixOf(id)) ?? statements.find((name) => classes.includes(name)) ?? own
  if (kind) {
    const unnumbered =
      classes.includes('unnumbered') ||
      (theoremsOf(run).get(kind)?.unnumbered ?? (!id && proofLike.has(kind)))
    return withId({
      type: 'snekStatement',
      kind,
      ...(unnumbered && {unnumbered}),
      children: headed()
    })
  }
  const variant = variantOf(classes)
  if (variant) {
    const numbered = calloutKinds.has(prefixOf(id)) && {kind: calloutKinds.get(prefixOf(id))}
    const fold = isWebPage(run) && folds.get(attributes.values.collapse ?? '')
    return withId({
      type: 'snekCallout',
      variant,
      ...numbered,
      ...(fold && {fold}),
      children: headed()
    })
  }
  if (classes.includes('abstract')) return withId({type: 'snekAbstract', children: headed()})

  const group: SnekGroup = {
    type: 'snekGroup',
    ...(classes.includes('landscape') && {landscape: true}),
    ...languageOf(attributes),
    // Figures that only stand side by side keep their own numbers.
    ...laidOut(attributes, children),
    position
  }
  return [applyAttributes(run, group, attributes, site, layoutKeys)]
}

function variantOf(classes: string[]): SnekCallout['variant'] | undefined {
  const named = variants.find(
    (name) => classes.includes(`callout-${name}`) || classes.includes(name)
  )
  return named ?? (classes.some((name) => /^callout(?:-|$)/.test(name)) ? 'note' : undefined)
}

/** A callout of the author's own, such as `.callout-example`, is named after its class. */
function ownCalloutName(classes: string[]): string | undefined {
  const [name, more] = classes.flatMap((one) => /^callout-(.+)/.exec(one)?.[1] ?? [])
  if (more || variants.some((variant) => variant === name)) return undefined
  return name?.replace(/^./, (first) => first.toUpperCase())
}

/** Whether a heading at the start of this div is its title, and no section of the document. */
export function takesTitle({attributes: {id, classes, values}}: PandocDiv): boolean {
  const isStatement =
    statementKinds.has(prefixOf(id)) || statements.some((name) => classes.includes(name))
  return (isStatement || variantOf(classes) !== undefined) && !values.title && !values.name
}

function headOf(run: Run, div: PandocDiv, site: Site): SnekCaption {
  const {children, attributes} = div
  const [first] = children
  if (first?.type !== 'heading' || !takesTitle(div)) {
    const {title, name} = attributes.values
    return captionFrom(run, title ?? name ?? ownCalloutName(attributes.classes), site)
  }
  children.shift()
  takeLabel(first.children)
  return {type: 'snekCaption', children: first.children, position: first.position}
}

/** Its last paragraph is its caption. */
function figure(run: Run, {attributes, children}: PandocDiv, kind: string, site: Site): SnekFigure {
  const {values} = attributes
  const last = children.at(-1)
  const typed = values['fig-cap'] ?? values['tbl-cap'] ?? values['lst-cap'] ?? values.caption
  const endsInText =
    typed === undefined && last?.type === 'paragraph' && children.length > 1 && !loneImage(last)
  // Classes after a caption style the table in Quarto's theme.
  if (endsInText && last.children.at(-1)?.type === 'pandocAttributes') takeLabel(last.children)
  const caption: SnekCaption = endsInText
    ? {type: 'snekCaption', children: last.children, position: last.position}
    : captionFrom(run, typed, site)
  const content = (endsInText ? children.slice(0, -1) : children).flatMap(separateImages)

  const [layout, short] = [readLayout(values, content.length), values['fig-scap']]
  return {
    type: 'snekFigure',
    kind,
    ...(layout && {layout}),
    ...(short && {short}),
    ...placementOf(attributes),
    children: /^(?:table|listing)$/.test(kind) ? [caption, ...content] : [...content, caption]
  }
}
