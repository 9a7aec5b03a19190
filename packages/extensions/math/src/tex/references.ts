import {hintAmong, idsOf, kindsOf, labelFor, type Run, type Site, symbolsOf} from '@snekdown/core'
import {type EquationNumber, linkTo, type SnekFormula} from '@snekdown/model'
import type {Element, ElementContent} from 'hast'
import type {Formula} from '../formula.ts'
import {rules} from '../rules.ts'
import type {Reference} from './expand/expander.ts'

/** A formula with `\ref` in it. */
export interface Referring {
  formula: Formula
  node: SnekFormula
  /** Its equation and rows, whose tags may hold a reference too. */
  tagged: EquationNumber[]
  references: Reference[]
}

interface Shown {
  text: string
  target?: string
  kind?: string | undefined
  number?: string | undefined
}

const xhtml = 'http://www.w3.org/1999/xhtml'
const standIns = /([\u{F0000}-\u{FFFFD}])/gu

/** Replace each reference's stand-in character by its text. */
export function fillReferences(run: Run, {formula, node, tagged, references}: Referring): void {
  const shown = new Map(
    references.map(({standIn, key, at, named}) => [
      standIn,
      resolve(run, key, formula.siteAt(at), named)
    ])
  )
  const fill = (text: string, escaped = (value: string) => value): string =>
    text.replace(standIns, (standIn) => escaped(shown.get(standIn)?.text ?? standIn))

  if (node.mathml) link(node.mathml, shown)
  node.tex &&= fill(node.tex, (text) =>
    text.replace(/[#$%&_{}]/g, '\\$&').replace(/(?<!\\)[~^]|\\(?![#$%&_{}])/g, ' ')
  )
  for (const item of tagged) item.number &&= fill(item.number)
}

/** What a reference reads, and where it leads. Warns if nothing has that id. */
export function resolve(run: Run, key: string, site: Site, named = false): Shown {
  const symbols = symbolsOf(run)
  const target = idsOf(run).within(key.normalize().replace(/\s+/g, '-'), site)
  const details = symbols.detailsOf('target', target)
  symbols.use('target', target, site)
  if (!details) {
    const hint = hintAmong(run, key, () => symbols.namesOf('target'))
    const advice = hint || `. Give an equation \`\\label{${key}}\`, or an element \`[id=${key}]\``
    run.report(rules['math-reference-unknown'], `Nothing has the id \`${key}\`${advice}`, site)
    return {text: '??'}
  }
  const {kind, number, title} = details
  if (number === undefined) return {text: title || key, target}
  const text = named && kind && kindsOf(run).has(kind) ? labelFor(run, kind, number) : number
  return {text, target, kind, number}
}

/**
 * Only Firefox follows an `href` in MathML, but any browser follows HTML's in an `mtext`. Each link
 * gets an `mtext` of its own, since Chromium would set it on a line of its own among text.
 */
function link(element: Element, shown: ReadonlyMap<string, Shown>): void {
  const [first] = element.children
  if (first?.type !== 'text') {
    for (const child of element.children) if (child.type === 'element') link(child, shown)
    return
  }
  const parts = first.value.split(standIns)
  if (parts.length === 1) return
  const tokens = parts.filter(Boolean).map((part): Element => {
    const {text: value = part, target} = shown.get(part) ?? {}
    const text: ElementContent = {type: 'text', value}
    const href = target && linkTo(target, []).url
    const content: ElementContent = href
      ? {type: 'element', tagName: 'a', properties: {xmlns: xhtml, href}, children: [text]}
      : text
    return {...element, children: [content]}
  })
  Object.assign(element, {tagName: 'mrow', properties: {}, children: tokens})
}
