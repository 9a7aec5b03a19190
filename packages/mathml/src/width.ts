import type {Element, ElementContent} from 'hast'

const scriptSize = 0.72
const sum = (widths: number[]): number => widths.reduce((total, width) => total + width, 0)

/** About how wide a formula is, in units of the font's size. */
export function widthOf(node: ElementContent): number {
  if (node.type !== 'element') return (node.value.match(/[^\u2061-\u2064]/gu)?.length ?? 0) * 0.53
  if (node.tagName === 'mtable') return tableWidth(node)
  const widths = node.children.map(widthOf)
  const base = widths[0] ?? 0
  switch (node.tagName) {
    case 'annotation':
      return 0
    case 'mo':
      return sum(widths) * (/^[()[\]{}|,.;]$/.test(textIn(node)) ? 0.85 : 2.4)
    case 'mspace':
      return Number.parseFloat(String(node.properties.width)) || 0
    case 'mfrac':
      return Math.max(0, ...widths) + 0.25
    case 'msub':
    case 'msup':
    case 'msubsup':
      return base + Math.max(0, ...widths.slice(1)) * scriptSize
    case 'munder':
    case 'mover':
    case 'munderover':
      return Math.max(base, ...widths.slice(1).map((width) => width * scriptSize * scriptSize))
    default:
      return sum(widths)
  }
}

function tableWidth({children}: Element): number {
  const columns: number[] = []
  for (const row of children) {
    if (row.type !== 'element') continue
    for (const [index, cell] of row.children.entries())
      columns[index] = Math.max(columns[index] ?? 0, widthOf(cell) + 0.8)
  }
  return sum(columns)
}

function textIn({children: [first]}: Element): string {
  return first?.type === 'text' ? first.value : ''
}
