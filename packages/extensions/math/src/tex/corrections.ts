// Commands that temml gets wrong. It is given others in their place, and its tree is put right.
import {type Font, inFont} from '@snekdown/mathml-asciimath/toolkit'
import type {TemmlNode} from './types.ts'

const {raw} = String

/** A character that marks an `\underset` as an `\overset`. */
const overMark = '\uFFFC'

/** `\boldsymbol` of more than one plain letter or sign. */
const boldFormula = /(?<!\\)\\boldsymbol(?=\s*\{(?!(?:\D|\\[a-zA-Z]+)\}))/g

// Over anything but an operator, temml's `\overset` makes a superscript.
export const standInMacros = {'\\overset': raw`\underset{{#1}\phantom{${overMark}}}{#2}`}

/**
 * temml's `\boldsymbol` slants digits, and loses its weight in `\mathcal`. MathJax allows
 * `\sum_\limits{i}`. Offsets stay.
 */
export function withStandIns(tex: string): string {
  return tex
    .replace(boldFormula, (name) => raw`\pmb`.padEnd(name.length))
    .replaceAll(raw`_\limits`, raw`\limits_`)
}

/** temml pairs the bracket of `\big(` with a later plain `)`, and then fails. Braces stop that. */
export function withBracedDelimiters(tex: string): string {
  return tex.replace(/(\\[bB]igg?[lr]?)\s*([([]|\\\{)/g, '$1{$2}')
}

/** TeX and MathJax take `x_\tilde{a}`, where temml wants braces around the script. */
export function withBracedScripts(tex: string): string {
  return tex.replace(/(?<!\\)([_^])(\\[a-zA-Z]+(?:\{(?:[^{}]|\{[^{}]*\})*\})+)/g, '$1{$2}')
}

/** In `\text`, temml looks for the partner of `[` beyond a `$`, and MathJax takes `_` as it is. */
export function withMendedText(tex: string): string {
  return tex
    .replace(/(?<!\\)\$([^$]+)\$/g, '$${$1}$$')
    .replace(/(?<=\\text\w*\{)[^{}$]+/g, (words) => words.replace(/(?<!\\)_/g, '\\_'))
}

export function needsCorrection(tex: string): boolean {
  return /\\(?:overset|pmb)/.test(tex)
}

/** Changes a tree that was rendered with the stand-ins, in place. */
export function correct(node: TemmlNode, isInBold = false): void {
  const startsBold = node.attributes?.style === 'font-weight:bold'
  const children = Array.isArray(node.children) ? node.children : []
  if (startsBold) delete node.attributes?.style

  const script = node.type === 'munder' ? children[1] : undefined
  if (script?.children && isOverMark(script.children.at(-1))) {
    node.type = 'mover'
    script.children.pop()
  }
  const isBold = isInBold || startsBold
  for (const child of children) {
    if (child.text === undefined) correct(child, isBold)
    else if (isBold) child.text = embolden(child.text, node)
  }
}

function isOverMark(node: TemmlNode | undefined): boolean {
  return node?.type === 'mphantom' && node.children?.[0]?.children?.[0]?.text === overMark
}

const bolder: [Font, Font][] = [
  ['italic', 'boldItalic'],
  ['script', 'boldScript'],
  ['fraktur', 'boldFraktur'],
  ['sans', 'boldSans'],
  ['sansItalic', 'boldSansItalic']
]

/** Bold is another character where Unicode has one. Else the token gets the style. */
function embolden(text: string, token: TemmlNode): string {
  const isItalic =
    token.type === 'mi' && [...text].length === 1 && token.attributes?.mathvariant !== 'normal'
  const bold = Array.from(text, (character) => {
    const letter = character.normalize('NFKC')
    const styled = bolder.find(
      ([font]) => letter !== character && inFont(letter, font) === character
    )
    return styled ? inFont(letter, styled[1]) : inFont(character, isItalic ? 'boldItalic' : 'bold')
  }).join('')
  if (bold === text && !/[𝐀-𝟿]/u.test(text)) token.style = {...token.style, fontWeight: 'bold'}
  return bold
}
