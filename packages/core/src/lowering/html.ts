import type {NodeType} from '@snekdown/model'
import {
  type LayoutCell,
  layoutRows,
  loneImage,
  type SnekContents,
  type SnekFigure,
  type SnekStyled,
  text
} from '@snekdown/model'
import type {Element} from 'hast'
import type {
  BlockContent,
  Blockquote,
  Code,
  Emphasis,
  List,
  Parents,
  Root,
  RootContent
} from 'mdast'
import {directionOf} from '../direction.ts'
import {localeOf} from '../language.ts'
import type {Run} from '../run.ts'
import {book} from './book.ts'
import {
  addProperties,
  blockElement,
  inlineElement,
  languageProperties,
  textElement
} from './elements.ts'
import {equation, formula} from './equation.ts'
import {indexAsList} from './index-list.ts'
import {isolate} from './isolate.ts'
import {sideBySide} from './layout.ts'
import {lists} from './lists.ts'
import {type Lowerings, type LowerOptions, lower} from './lower.ts'
import {markup} from './markup.ts'

// The nodes of the model, as standard mdast with `data.hName`. The inline styles
// are for hosts that have no stylesheet of ours.

/** mdast-util-to-hast knows mdast's own nodes, and whoever draws a diagram writes it too. */
type OwnType = Exclude<Extract<NodeType, `snek${string}`>, 'snekDrawing'>

const shared: Lowerings<OwnType> = {
  ...markup,
  ...book,
  ...lists,
  ...indexAsList,
  snekTick: ({checked}) => [
    inlineElement('input', {type: 'checkbox', checked, disabled: true}, [])
  ],
  snekQuotation: ({children}) => [
    blockElement('figure', {className: ['snek-quote']}, children as BlockContent[])
  ],
  snekUnderline: ({children}) => [inlineElement('u', {}, children)],
  snekSuperscript: ({children}) => [inlineElement('sup', {}, children)],
  snekSubscript: ({children}) => [inlineElement('sub', {}, children)],
  snekStyled: (node) => [styled(node)],
  snekAbbreviation: ({long, children}) => [inlineElement('abbr', {title: long}, children)],
  snekTarget: ({id}) => [inlineElement('span', {id, className: ['snek-anchor']}, [])],
  snekLabel: ({children}) => [inlineElement('span', {className: ['snek-label']}, children)],
  snekNumber: ({children}) => [inlineElement('span', {className: ['snek-number']}, children)],
  snekFormula: (node) => [formula(node)],
  snekEquation: (node) => [equation(node)],
  snekFigure: (node) => [figure(withNotesInCaption(node))],
  code: (node) => (node.lineNumbers ? [numberedLines(node)] : undefined),
  heading: (node) => node.role && [addProperties({...node}, {className: [`snek-${node.role}`]})],
  snekCaption: ({children}) => [textElement('figcaption', {}, children)],
  snekNotes: ({children}) => [textElement('div', {className: ['snek-notes']}, children)],
  snekContents: (node) => [contents(node)],
  snekIncludedPages: ({children}) => children,
  snekPageBreak: () => [
    textElement('div', {className: ['snek-pagebreak'], style: 'break-after:page'}, [])
  ]
}

/** The types of the nodes that `lowerForHtml` replaces. */
export const loweredTypes = (): string[] => Object.keys(shared)

/** A resolved tree as standard mdast, which remark-rehype takes without handlers. */
export function lowerForHtml(
  run: Run,
  {fallback, ...rest}: Omit<LowerOptions, 'finish'> = {},
  tree: Root = run.tree
): Root {
  const isRightToLeft = directionOf(localeOf(run)) === 'rtl'
  const finish: typeof withAttributes = isRightToLeft
    ? (node, parent) => isolate(withAttributes(node, parent))
    : withAttributes
  const options = {...rest, fallback: {...shared, ...fallback}, finish}
  return lower(run, tree, 'html', options)
}

function withAttributes(node: RootContent, parent: Parents): RootContent {
  const isCentered = (node.type === 'paragraph' || node.type === 'heading') && node.centered
  if (!isCentered && node.id === undefined) return node
  const copy = {...node}
  if (copy.type === 'heading' && copy.data?.snekAlias) {
    const anchor = inlineElement('span', {id: copy.data.snekAlias, className: ['snek-anchor']}, [])
    copy.children = [anchor, ...copy.children]
  }
  if (isCentered) {
    // A tight list drops its `p` elements, attributes and all.
    const isItemText = parent.type === 'listItem' && copy.type === 'paragraph'
    if (isItemText) copy.data = {hName: 'div', ...copy.data}
    addProperties(copy, {className: ['snek-center'], style: 'text-align:center'})
  }
  return node.id === undefined ? copy : addProperties(copy, {id: node.id})
}

function styled(node: SnekStyled): Emphasis {
  const own = node.data?.hProperties
  const style = cssOf(node)
  const properties = {...(style && {style}), ...languageProperties(node.lang)}
  return addProperties(inlineElement('span', properties, node.children), own ?? {})
}

export function cssOf({color, size, smallCaps, upright}: Partial<SnekStyled>): string {
  const declarations = [
    color && `color:${color}`,
    size && `font-size:${size}`,
    smallCaps && 'font-variant:small-caps',
    upright && 'font-style:normal'
  ]
  return declarations.filter(Boolean).join(';')
}

/** A `figcaption` must be the first or the last child of its figure. */
function withNotesInCaption(node: SnekFigure): SnekFigure {
  const [caption, notes] = node.children.slice(-2)
  if (caption?.type !== 'snekCaption' || notes?.type !== 'snekNotes') return node
  const properties = {className: ['snek-notes'], style: 'display:block'}
  const children = [
    ...caption.children,
    text(' '),
    inlineElement('small', properties, notes.children)
  ]
  return {...node, children: [...node.children.slice(0, -2), {...caption, children}]}
}

function figure(node: SnekFigure): RootContent {
  const {id, kind, place, children} = node
  const className = [`snek-${kind}`, place === 'page' ? 'snek-own-page' : []].flat()
  const rows = layoutRows(node)
  if (rows) return blockElement('figure', {className}, inColumns(children, rows))
  const [first, caption, more] = children
  const image = loneImage(first)
  if (!image || first?.type !== 'paragraph' || caption?.type !== 'snekCaption' || more) {
    return blockElement('figure', {...(id && {id}), className}, children as BlockContent[])
  }
  // An image stands in its figure without a paragraph, so it takes the paragraph's id.
  const {id: ownId, ...paragraph} = first
  const content = [
    ownId ? {...image, id: ownId} : image,
    inlineElement('figcaption', {}, caption.children)
  ]
  const data = {...paragraph.data, hName: 'figure'}
  return addProperties({...paragraph, data, children: content}, {className})
}

/** The content side by side, with the caption before or after it as it was. */
function inColumns(children: SnekFigure['children'], rows: LayoutCell[][]): BlockContent[] {
  const parts = children.flatMap((child) => {
    if (child.type === 'snekCaption' || child.type === 'snekNotes') return child
    return child === rows[0]?.[0]?.block ? sideBySide(rows, 'baseline') : []
  })
  return parts as BlockContent[]
}

/** A stylesheet shows the numbers, so that they are not copied with the code. */
function numberedLines(code: Code): Code {
  const hChildren = code.value.split(/\r?\n|\r/).map(
    (line): Element => ({
      type: 'element',
      tagName: 'span',
      properties: {className: ['snek-line']},
      children: [{type: 'text', value: `${line}\n`}]
    })
  )
  const className = [...(code.lang ? [`language-${code.lang}`] : []), 'snek-lines']
  return addProperties({...code, data: {...code.data, hChildren}}, {className})
}

const contentsClasses = new Map([
  ['section', 'snek-toc'],
  ['figure', 'snek-lof'],
  ['table', 'snek-lot'],
  ['listing', 'snek-lol']
])

function contents({of, labelled, children: [list]}: SnekContents): Blockquote {
  const className = [contentsClasses.get(of) ?? 'snek-contents']
  return blockElement('nav', {className}, [labelled ? withoutMarkers(list) : list])
}

/** Each item starts with its number or label, which a bullet would only clutter. */
function withoutMarkers(list: List): List {
  const children = list.children.map((item) => ({
    ...item,
    children: item.children.map((child) => (child.type === 'list' ? withoutMarkers(child) : child))
  }))
  return addProperties({...list, children}, {style: 'list-style:none'})
}
