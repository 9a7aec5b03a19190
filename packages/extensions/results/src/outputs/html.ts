import {isUrl, outputPlanOf, type Run, readHtmlTables, tagsIn, watchUrl} from '@snekdown/core'
import {eachNode, isParent, setChildren, text} from '@snekdown/model'
import type {BlockContent, PhrasingContent, RootContent, Table, TableCell, Text} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'

/** What stands around a data frame only to style it or to make it sortable. */
const decoration = new Set(['style', 'script', 'button', 'title'])

/** Whether scripts rely on libraries which only Jupyter's or Quarto's own pages load. */
export const needsLibraries = (html: string): boolean =>
  /\bhtml-widget\b|data-pagedtable|jupyter\.widget/.test(html) ||
  // Altair asks whether there is a loader, and does without.
  (/\brequire\(\[/.test(html) && !html.includes('define.amd'))

/** `\(x\)`, `$$x$$`, and `$x^2$` where it cannot be a price or a name in R. */
const formula =
  /\\\((.{1,500}?)\\\)|\$\$([^$]{1,500})\$\$|(?<![\w$])\$(?=[^$\s][^$]{0,500}\$)(?=[^$]*[\\^{])([^$]*[^$\s])\$(?![\w$])/

export const hasTable = (html: string): boolean =>
  /<table/i.test(html) && tagsIn(html).some(({name}) => name === 'table')

export const isInteractive = (html: string): boolean => /<(?:script|iframe)\b/i.test(html)

/** HTML without its scripts, if it has text of its own and no place in which they could draw. */
export function withoutScripts(html: string): string | undefined {
  const rest = undecorated(html)
  const hasPlace = /<(?:canvas|svg|iframe)\b|\sid=|<div\b[^<>]*>\s*<\/div>/i.test(rest)
  return !hasPlace && textIn(rest) ? rest : undefined
}

/** The address of the page or video, if HTML is only a frame around one. */
export function framedUrl(html: string): string | undefined {
  const [frame, another] = tagsIn(html).filter(
    ({name, isEnd}) => !isEnd && /^(?:iframe|script)$/.test(name)
  )
  const url = frame?.attributes.find(({name}) => name === 'src')?.value ?? ''
  return frame?.name === 'iframe' && !another && isUrl(url) ? watchUrl(url) : undefined
}

/** Whether the output is a web page, in which any HTML can stand. */
export function showsHtml(run: Run): boolean {
  const {target = 'html'} = outputPlanOf(run)
  return !run.options.safe && ['html', 'site', 'slides'].includes(target)
}

/** Whether HTML with scripts would work in the output. */
export const canRun = (run: Run, html: string): boolean => showsHtml(run) && !needsLibraries(html)

/** Whether HTML only loads a library or a stylesheet for the outputs after it. */
export const showsNothing = (html: string): boolean => undecorated(html).trim() === ''

/** The tables in HTML as the model's own, each after its caption, with what stands between them. */
export function readTables(run: Run, html: string): BlockContent[] {
  const blocks = readHtmlTables(run, [{type: 'html', value: undecorated(html)}], {
    inText: false,
    wrap: (table, caption) => ({
      type: 'snekFigure',
      kind: 'table',
      children: [...(caption ? [caption] : []), restyled(table)]
    })
  })
  const root = {type: 'root' as const, children: blocks.flatMap(outsideTables)}
  eachNode(root, (node) => {
    if (!isParent(node)) return
    const children = node.children.map(withoutNeedlessHtml)
    setChildren(
      node,
      children.flatMap((child): RootContent[] =>
        child.type === 'text' ? withMath(child) : [child]
      )
    )
  })
  return root.children

  function withoutNeedlessHtml(node: RootContent): RootContent {
    const isText = node.type === 'html' && (run.options.safe || !node.value.includes('<'))
    return isText ? text(textIn(node.value)) : node
  }
}

/** MathJax typesets these in the page that such a table was made for. */
export function withMath(node: Text): PhrasingContent[] {
  return node.value.split(formula).flatMap((value, index): PhrasingContent | [] => {
    if (!value) return []
    if (index % 4 === 0) return text(value)
    return {type: 'snekInlineMath', notation: 'tex', lenient: true, display: false, value}
  })
}

/** Between tables stand their wrappers, and notes such as `5 rows × 3 columns`. */
function outsideTables(node: RootContent): BlockContent[] {
  if (node.type !== 'html') return [node as BlockContent]
  const note = textIn(node.value.replace(/<\/(?:div|p)>/gi, ' '))
  return note ? [{type: 'paragraph', children: [text(note)]}] : []
}

/** Let the document's theme style a table. Only the alignment of its columns is kept. */
function restyled(table: Table): Table {
  const rows = table.children
  // A row that spans the columns is the heading of a group, or a note.
  const body = rows
    .slice(table.headRows)
    .find(({children}) => !children.some(({covered}) => covered))
  if (body) table.align = body.children.map(alignmentOf)
  for (const node of [table, ...rows]) delete node.data
  for (const {data} of rows.flatMap(({children}) => children)) delete data?.hProperties
  return table
}

function alignmentOf({data, children: [first]}: TableCell): 'left' | 'center' | 'right' | null {
  const {style, align, className} = data?.hProperties ?? {}
  const stated = /(?:text-align: *|gt_|^)(left|center|right)\b/.exec(
    `${align};${style};${className}`
  )
  const isNumber = first?.type === 'text' && /^[-−+]?\d[\d.,]*(?:e[-+]?\d+)?%?$/.test(first.value)
  return (stated?.[1] as 'left' | 'center' | 'right' | undefined) ?? (isNumber ? 'right' : null)
}

function undecorated(html: string): string {
  let [kept, from] = ['', 0]
  let open: string | undefined
  for (const {name, isEnd, start, end} of tagsIn(html)) {
    if (open === undefined && !isEnd && decoration.has(name)) {
      kept += html.slice(from, start)
      open = name
    } else if (isEnd && name === open) [open, from] = [undefined, end]
  }
  return open === undefined ? kept + html.slice(from) : kept
}

/** The text of HTML, without its tags and comments. */
export function textIn(html: string, keepsSpace = false): string {
  const tags = tagsIn(html)
  const pieces = [...tags, {start: html.length}].map(({start}, index) =>
    html.slice(tags[index - 1]?.end ?? 0, start)
  )
  const typed = pieces.join('').replace(/<!--[\s\S]*?(?:-->|$)|<!doctype[^<>]*>/gi, '')
  // In HTML, a backslash escapes nothing.
  const decoded = decodeString(typed.replaceAll('\\', '\\\\'))
  return keepsSpace ? decoded : decoded.replace(/[ \t\r\n]+/g, ' ').trim()
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
}
