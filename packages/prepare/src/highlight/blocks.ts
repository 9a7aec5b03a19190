import type {Element, ElementContent, Root, Text} from 'hast'
import {jobOf, type PreparedDocument} from '../document.ts'
import {blocksNamed, eachHast, element, ownHtml} from '../hast.ts'
import {highlight} from './languages.ts'
import {readSpans} from './spans.ts'

interface Source {
  language: string
  text: string
}

interface Block extends Source {
  code: Element
}

/** Some grammars take quadratic time, and nobody reads colours in lines or blocks like these. */
const tooLarge = (text: string): boolean =>
  text.length > 500_000 ||
  (text.length > 2000 && text.split('\n').some(({length}) => length > 2000))

/**
 * Colour the code blocks whose language is known. With `raw` the colours stay HTML text, which
 * saves time where the tree is only going to be written out.
 */
export function highlightCode(tree: Root, document: PreparedDocument, raw = false): void {
  const blocks = blocksNamed(tree, /^pre$/).flatMap(blockIn)
  for (const [{code}, value] of highlightAll(blocks, document)) {
    const html = hasLines(code) ? inLines(value) : value
    code.children = raw ? [{type: 'raw', value: html, data: ownHtml}] : spansOf(html)
  }
}

/** Each block that gets colours, with its HTML. */
export function highlightAll<One extends Source>(
  blocks: readonly One[],
  document: PreparedDocument
): [One, string][] {
  const {cache} = jobOf(document)
  return groups(blocks.filter(({text}) => !tooLarge(text))).flatMap((group) => {
    const key = group.flatMap(({language, text}) => [language, text])
    const known = cache.getJson<(string | null)[]>('code', key)
    const results = known ?? group.map(({language, text}) => highlight(language, text) ?? null)
    if (!known) cache.set('code', key, JSON.stringify(results))
    return group.flatMap((block, index): [One, string][] => {
      const html = results[index]
      return html ? [[block, html]] : []
    })
  })
}

function blockIn({children: [code]}: Element): Block[] {
  if (code?.type !== 'element' || code.tagName !== 'code') return []
  const [text] = hasLines(code) ? [joinedLines(code)] : code.children
  // Info strings such as `rust,ignore` and `js{1,3}` start with the language.
  const language = /(?:^|,)language-([^,{]+)/.exec(String(code.properties.className))?.[1]
  if (!language || text?.type !== 'text') return []
  return [{code, language, text: text.value}]
}

function hasLines({properties: {className}}: Element): boolean {
  return Array.isArray(className) && className.includes('snek-lines')
}

function joinedLines(code: Element): Text {
  let value = ''
  eachHast(code, (node) => {
    if (node.type === 'text') value += node.value
  })
  return {type: 'text', value}
}

/** Give each line its element again. A colour that spans lines is closed and reopened. */
function inLines(html: string): string {
  const open: string[] = []
  const lines = html.split('\n').slice(0, -1)
  const wrapped = lines.map((line) => {
    const reopened = open.join('')
    for (const [tag] of line.matchAll(/<[^>]*>/g)) {
      if (tag === '</span>') open.pop()
      else open.push(tag)
    }
    return `<span class="snek-line">${reopened}${line}${'</span>'.repeat(open.length)}\n</span>`
  })
  return wrapped.join('')
}

/** A cache entry for each block would cost more than it saves. An edit changes one group. */
function groups<One extends Source>(blocks: readonly One[]): One[][] {
  const grouped: One[][] = [[]]
  for (const block of blocks) {
    const group = grouped.at(-1) ?? []
    group.push(block)
    if ((group.length >= 8 && block.text.length % 16 === 0) || group.length === 128)
      grouped.push([])
  }
  return grouped.filter(({length}) => length > 0)
}

function spansOf(html: string): ElementContent[] {
  const open = [element('code')]
  readSpans(html, {
    open(className) {
      const span = element('span', {className: className.split(' ')})
      open.at(-1)?.children.push(span)
      open.push(span)
    },
    close: () => open.pop(),
    text: (value) => open.at(-1)?.children.push({type: 'text', value})
  })
  return open[0]?.children ?? []
}
