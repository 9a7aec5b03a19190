import {directionOf} from '@snekdown/core'
import type {SnekStyled, TextParent} from '@snekdown/model'
import {opaqueHexOf, pointsOf} from '@snekdown/prepare'
import type {Nodes} from 'mdast'
import {type Context, formatted, type InlineHandlers, runsOf, words} from '../context.ts'
import type {RunFormat} from '../markup/runs.ts'
import {styles} from '../parts/style-list.ts'
import type {Xml} from '../xml.ts'

const shownAs =
  (format: RunFormat) =>
  ({children}: TextParent, context: Context): Xml[] =>
    runsOf(children, formatted(context, format))

const content = ({children}: TextParent, context: Context): Xml[] => runsOf(children, context)

export const inline = {
  text: ({value}, context) => words(value.replace(/[ \t]*[\r\n\t][ \t\r\n]*| {2,}/g, ' '), context),
  break: (_, context) => words(context.copy ? ' ' : '\n', context),
  emphasis: shownAs({italic: true}),
  strong: shownAs({bold: true}),
  delete: shownAs({strike: true}),
  snekUnderline: shownAs({underline: true}),
  snekSuperscript: shownAs({position: 'superscript'}),
  snekSubscript: shownAs({position: 'subscript'}),
  snekStyled: styled,
  inlineCode: ({value}, context) => inlineCode(value, context),
  snekTick: ({checked}, context) => words(checkbox(checked), context),
  snekCite: (node, context) =>
    (node.raised ? shownAs({position: 'superscript'}) : content)(node, context),
  snekAbbreviation: content,
  snekLabel: content,
  snekNumber: content,
  snekTarget: () => []
} satisfies InlineHandlers

export function checkbox(checked: boolean): string {
  return checked ? '☒' : '☐'
}

export function inlineCode(value: string, context: Context): Xml[] {
  const style = context.styleSheet.idOf(styles.verbatim)
  const inner = formatted(context, {style, size: context.format.size ?? context.size * 0.9})
  return leftToRight(inner, (own) => words(value.replace(/\r\n?|\n/g, ' '), own))
}

/** Word follows the direction of a run, and LibreOffice the invisible marks around it. */
export function leftToRight(context: Context, write: (context: Context) => Xml[]): Xml[] {
  if (!context.format.rightToLeft) return write(context)
  const inner = formatted(context, {rightToLeft: false})
  return [...words('\u200E', inner), ...write(inner), ...words('\u200E', inner)]
}

/** The name in Pandoc's attribute `custom-style`. */
export function customStyleOf(node: Nodes): string | undefined {
  const name = node.data?.hProperties?.dataCustomStyle
  return (typeof name === 'string' && name.replace(/\s+/g, ' ').trim().slice(0, 250)) || undefined
}

/** The language and the direction that a span or a group sets. */
export function languageOf(node: Nodes & {lang?: string | undefined}): RunFormat {
  const {lang} = node
  const direction = node.data?.hProperties?.dir ?? (lang && directionOf(lang))
  return {...(lang && {lang}), ...(direction && {rightToLeft: direction === 'rtl'})}
}

function styled(node: SnekStyled, context: Context): Xml[] {
  const name = customStyleOf(node)
  const color = opaqueHexOf(node.color)
  const size = pointsOf(
    node.size?.replace(/^([\d.]+)em$/, (_, ems) => `${ems * 100}%`),
    context.size
  )
  const inner = formatted(context, {
    ...languageOf(node),
    ...(name && {style: context.styleSheet.idOf({name, kind: 'character'})}),
    ...(color && {color}),
    ...(size && {size}),
    ...(node.smallCaps && {smallCaps: true}),
    ...(node.upright && {italic: false})
  })
  return runsOf(node.children, inner, {size: size || context.size})
}
