// The CSS that every writer can set.
import type {Properties} from 'hast'
import type {AlignType, RootContent} from 'mdast'
import {type Mark, marked} from './flow.ts'

/** Values by property, both in lower case. */
export type Style = ReadonlyMap<string, string>

export const unreadCss = 'CSS other than colours, sizes, bold, italics and alignment'

const readProperties =
  /^(?:color|font-(?:size|weight|style|variant)|text-(?:align|decoration)|(?:max-)?width|height|list-style-type|(?:page-)?break-(?:before|after))$/

export function styleOf(properties: Properties | undefined): Style {
  const style = new Map<string, string>()
  for (const declaration of String(properties?.style ?? '')
    .toLowerCase()
    .split(';')) {
    const [name = '', value] = declaration.replace(/!\s*important/, '').split(':')
    if (value) style.set(name.trim(), value.trim())
  }
  return style
}

export function hasUnreadCss(style: Style): boolean {
  return [...style.keys()].some((name) => !readProperties.test(name))
}

export function alignmentOf(properties: Properties | undefined): AlignType | undefined {
  const side = styleOf(properties).get('text-align') ?? String(properties?.align).toLowerCase()
  return (['left', 'center', 'right'] as const).find((known) => known === side)
}

/** The marks that set text as a style does, from the innermost out. */
export function marksOf(style: Style): Mark[] {
  const has = (name: string, value: RegExp): boolean => value.test(style.get(name) ?? '')
  const types = [
    has('font-weight', /^(?:bold|[6-9]00)/) && 'strong',
    has('font-style', /^(?:italic|oblique)/) && 'emphasis',
    has('text-decoration', /underline/) && 'snekUnderline',
    has('text-decoration', /line-through/) && 'delete'
  ] as const
  const marks = types.flatMap((type): Mark[] => (type ? [(children) => ({type, children})] : []))
  const font = {
    color: style.get('color'),
    size: style.get('font-size'),
    smallCaps: has('font-variant', /small-caps/)
  }
  if (!Object.values(font).some(Boolean)) return marks
  return [...marks, (children) => ({type: 'snekStyled', ...font, children})]
}

export function applyTextStyle(nodes: RootContent[], style: Style, inText: boolean): RootContent[] {
  return marksOf(style).reduce((inner, mark) => marked(inner, mark, inText), nodes)
}

export function withPageBreaks(nodes: RootContent[], style: Style): RootContent[] {
  const breakAt = (side: string): RootContent[] => {
    const value = style.get(`break-${side}`) ?? style.get(`page-break-${side}`)
    return value === 'page' || value === 'always' ? [{type: 'snekPageBreak'}] : []
  }
  return [...breakAt('before'), ...nodes, ...breakAt('after')]
}
