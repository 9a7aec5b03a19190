import {isParent, plainText, type SnekIndexMark, type SnekStyled} from '@snekdown/model'
import {opaqueHexOf, pointsOf} from '@snekdown/prepare'
import type {Nodes} from 'mdast'
import type {Context, Handlers} from '../context.ts'
import {useLanguage} from '../preamble/languages.ts'
import {escapeCode, escapeLines, escapeTex, rounded, sizeCommand} from '../syntax.ts'
import {holdingNotes, inOneParagraph} from './footnotes.ts'

const contentOf = (node: Nodes, context: Context): string =>
  isParent(node) ? context.write(node.children) : ''

/** A command with the text of a node as its last argument. */
export function around(command: string, node: Nodes, context: Context): string {
  return `${command}{${contentOf(node, context.within({inArgument: true}))}}`
}

const longestScript = 50

export const script = (command: string) => (node: Nodes, context: Context) => {
  // No line can end in a script, so a long one is only small.
  if (plainText(node).length > longestScript)
    return `{\\scriptsize{}${contentOf(node, context.within({inArgument: true}))}}`
  const write = (inner: Context): string =>
    around(command, node, inner.within({inLine: true, inScript: true}))
  const [source, notes] = holdingNotes(context, write)
  return source + inOneParagraph(notes, context)
}

const stroked = (command: string) => (node: Nodes, context: Context) => {
  context.preamble.use('ulem', 'normalem')
  const strokes = [...new Set([...(context.strokes ?? []), command])]
  return contentOf(node, context.within({strokes}))
}

const longWord = /(\S{50,})/

export const inline = {
  text({value}) {
    if (!longWord.test(value)) return escapeLines(value)
    const parts = value.split(longWord)
    return parts.map((part, at) => (at % 2 ? escapeCode(part) : escapeLines(part))).join('')
  },
  break(_, {copy, inScript, boxed, inLine}) {
    if (copy || inScript) return ' '
    return boxed || inLine ? '\\newline\n' : '\\\\\n'
  },
  emphasis(node, context) {
    // With a name, it is an HTML element of a dialect or of another plugin.
    const {hName, hProperties} = node.data ?? {}
    if (hName !== 'video') return hName ? contentOf(node, context) : around('\\emph', node, context)
    const url = String(hProperties?.src)
    const children =
      node.children.length > 0 ? node.children : [{type: 'text', value: url} as const]
    return context.write([{type: 'link', url, children}])
  },
  strong: (node, context) => around('\\textbf', node, context),
  snekSuperscript: script('\\textsuperscript'),
  snekSubscript: script('\\textsubscript'),
  delete: stroked('\\sout'),
  snekUnderline: stroked('\\uline'),
  snekStyled: styled,
  inlineCode({value}, {document}) {
    const code = `\\texttt{${escapeCode(value)}}`
    return document.direction === 'rtl' ? `\\babelsublr{${code}}` : code
  },
  snekTick: ({checked}) => checkbox(checked),
  snekLabel: contentOf,
  snekNumber: contentOf,
  snekAbbreviation: contentOf,
  snekTarget: () => '',
  snekIndexMark: (node, {copy}) => (copy ? '' : indexMark(node))
} satisfies Handlers

export function checkbox(isChecked: boolean): string {
  return isChecked ? '\\(\\boxtimes\\)' : '\\(\\square\\)'
}

function styled(node: SnekStyled, context: Context): string {
  const color = opaqueHexOf(node.color)
  const language = node.lang && useLanguage(node.lang, context.document, context.preamble)
  const size = pointsOf(node.size?.replace(/^([\d.]+)r?em$/, toPercent), context.fontSize)
  const fontSize = size ? rounded(Math.min(Math.max(size, 1), 200), 1) : context.fontSize
  const commands = [
    node.smallCaps && '\\textsc',
    node.upright && '\\textup',
    color && `\\textcolor[HTML]{${color}}`,
    language && !context.copy && `\\foreignlanguage{${language}}`
  ].flatMap((command) => command || [])
  const text = context.write(node.children, {fontSize, inArgument: true})
  const source = commands.reduce((inner, command) => `${command}{${inner}}`, text)
  return size ? `{${sizeCommand(fontSize)}{}${source}}` : source
}

const toPercent = (_: string, ems: string): string => `${Number(ems) * 100}%`

function indexMark({term, sub, see}: SnekIndexMark): string {
  // To makeindex, `!` starts a subentry and `@` ends the text to sort by.
  const quoted = (text: string): string => escapeTex(text).replace(/[!@]/g, '"$&')
  const level = (text: string): string => {
    const key = text.normalize('NFD').replace(/[^\p{L}\d ]/gu, '')
    return key === text || !key.trim() ? quoted(text) : `${key}@${quoted(text)}`
  }
  const levels = [term, sub].flatMap((text) => (text ? level(text) : []))
  return `\\index{${levels.join('!')}${see ? `|see{${quoted(see)}}` : ''}}`
}
