import type {BlockStart} from '@snekdown/dialect-shared'
import {CodeMap} from '@snekdown/dialect-shared'
import {htmlBlockNames, htmlRawNames} from 'micromark-util-html-tag-name'
import {type AtRuleName, isAtRuleName, readArguments} from './at-rules.ts'
import {type Attribute, readAttributes} from './attributes.ts'
import type {Setup} from './setup.ts'

export interface Opener {
  type: 'open'
  classes: string[]
  isClosed: boolean
}

type Meaning =
  | Opener
  | {type: 'close'; opener: Opener}
  /** `gap` is the white space that parts it from an at-rule before it on its line. */
  | {type: 'at-rule'; name: AtRuleName; values: string[]; gap: string | undefined}
  | {type: 'diagram'; name: string; body: string}
  | {type: 'rule'; depth: number; attributes: Attribute[]}
  | {type: 'attributes'; attributes: Attribute[]}
  | {type: 'toc'}
  /** Raw HTML, in which nothing is a directive. */
  | {type: 'html'}
  /** Unknown and unclosed at-rules stay as text. */
  | {type: 'unknown'; name: string}
  | {type: 'unclosed'; name: string; closer: string}

export type Directive = Meaning & {
  start: number
  end: number
  /** What a further line needs in front to stay in the same quotes and list items. */
  prefix: string
  inParagraph: boolean
}

const name = String.raw`[\p{L}_][\p{L}\p{N}_-]*`
const container = new RegExp(String.raw`^([+-])(${name}(?:\.[\p{L}\p{N}_-]+)*)$`, 'u')
const rule = /^(?:(={3,}|\|{3,})|-{3,}|\*{3,}|_{3,})(?: *\{([^{}]*)\})?$/
const rawHtml = new RegExp(`^<(?:!--|(${htmlRawNames.join('|')})(?=[\\s>]|$))`, 'i')
const blockHtml = new RegExp(`^</?(?:${htmlBlockNames.join('|')})(?=[\\s>]|/>|$)`, 'i')
const loneTag = /^<\/?[a-z][a-z\d-]*(?:\s[^<>]*|\/)?>$/i
const endOfHtml = new RegExp(
  String.raw`(?:\r\n|\r(?!\n)|\n)[ \t>]*(?:-${name}[ \t]*)?(?:[\r\n]|$)`,
  'gu'
)

/** Find the directives that stand at the start of blocks, and the code between them. */
export function scan(
  text: string,
  {html = true, nest = true, containers = true, plantuml = true, vega = true}: Setup['switches']
): {directives: Directive[]; code: CodeMap} {
  const directives: Directive[] = []
  const open: Opener[] = []
  const openByName = new Map<string | undefined, number>()
  /** Closing markers that a search has not found, so that it is not repeated. */
  const absent = new Set<string>()
  let block: BlockStart

  const code = new CodeMap(text, (start) => {
    block = start
    const line = text.slice(start.offset, start.lineEnd).trimEnd()
    const end = line.startsWith('@') ? (diagram(line) ?? atRules()) : wholeLine(line)
    return end ?? (html && line.startsWith('<') ? htmlBlock(line) : undefined)
  })
  return {directives, code}

  function add(meaning: Meaning, end: number, start = block.offset): number {
    const prefix = text.slice(block.lineStart, block.offset).replace(/[^>\t]/g, ' ')
    directives.push(Object.assign(meaning, {start, end, prefix, inParagraph: block.inParagraph}))
    return end
  }

  function search(pattern: RegExp, from: number): RegExpExecArray | null {
    pattern.lastIndex = from
    return pattern.exec(text)
  }

  function wholeLine(line: string): number | undefined {
    const meaning = containerLine(line) ?? ruleLine(line) ?? attributeLine(line)
    if (meaning) return add(meaning, block.lineEnd)
    return /^\[\[toc\]\]$/i.test(line) ? add({type: 'toc'}, block.lineEnd) : undefined
  }

  function containerLine(line: string): Meaning | undefined {
    const [, sign, names = ''] = (containers && container.exec(line)) || []
    const classes = names.split('.')
    const count = (key: string | undefined, step: number): void =>
      void openByName.set(key, (openByName.get(key) ?? 0) + step)
    if (sign === '+') {
      open.push({type: 'open', classes, isClosed: false})
      count(classes[0], 1)
      return open.at(-1)
    }
    if (!sign || !openByName.get(classes[0])) return undefined
    for (let opener = open.pop(); opener; opener = open.pop()) {
      count(opener.classes[0], -1)
      opener.isClosed = opener.classes[0] === classes[0]
      if (opener.isClosed) return {type: 'close', opener}
    }
    return undefined
  }

  /** The parser finds plain `---` by itself. */
  function ruleLine(line: string): Meaning | undefined {
    const [match, deeper, typed] = rule.exec(line) ?? []
    const attributes = typed === undefined ? [] : readAttributes(typed, true)
    if (!match || !attributes || (deeper ? !nest || block.isNested : !typed)) return undefined
    const isUnderline = line[0] === '=' && !typed && block.inParagraph && !block.isLazy
    if (isUnderline) return undefined
    return {type: 'rule', depth: deeper ? (line[0] === '=' ? 2 : 3) : 1, attributes}
  }

  function attributeLine(line: string): Meaning | undefined {
    const attributes = /^\{[^{}]*\}$/.test(line) && readAttributes(line.slice(1, -1), false)
    const goesOn = block.inParagraph && search(/(?:\r\n?|\n)\p{L}/uy, block.lineEnd)
    return attributes && !goesOn ? {type: 'attributes', attributes} : undefined
  }

  function diagram(line: string): number | undefined {
    const kind = /^@start(uml|vegalite|vega)(?![\w-])/.exec(line)?.[1]
    if (!kind || !(kind === 'uml' ? plantuml : vega)) return undefined
    const closer = `@end${kind}`
    const pattern = new RegExp(`^[ \\t>]*${closer}[ \\t]*$`, 'gm')
    const found = absent.has(closer) ? null : search(pattern, block.lineEnd)
    if (!found) return unclosed(`start${kind}`, closer, block.offset)
    const body = text.slice(block.lineEnd, found.index).replace(/^(?:\r\n?|\n)|(?:\r\n?|\n)$/g, '')
    return add({type: 'diagram', name: kind, body}, found.index + found[0].length)
  }

  function atRules(): number | undefined {
    let end: number | undefined
    for (;;) {
      const [match, gap = '', name = ''] = search(/([ \t]*)@([\w-]+)\(/y, end ?? block.offset) ?? []
      if (!match) return end
      const start = (end ?? block.offset) + gap.length
      const read =
        isAtRuleName(name) && !absent.has(')') && readArguments(text, start + name.length + 2)
      if (!isAtRuleName(name)) add({type: 'unknown', name}, start, start)
      else if (!read) unclosed(`${name}(`, ')', start)
      else {
        const {values} = read
        end = add({type: 'at-rule', name, values, gap: end ? gap : undefined}, read.end, start)
        continue
      }
      return end
    }
  }

  function unclosed(name: string, closer: string, start: number): undefined {
    absent.add(closer)
    add({type: 'unclosed', name, closer}, start, start)
  }

  function htmlBlock(line: string): number | undefined {
    const [raw, tag] = rawHtml.exec(line) ?? []
    if (!raw && !blockHtml.test(line) && (block.inParagraph || !loneTag.test(line)))
      return undefined
    const closer = new RegExp(`${tag ? `</${tag}>` : '-->'}.*`, 'gi')
    const found = search(raw ? closer : endOfHtml, block.offset)
    return add({type: 'html'}, found ? found.index + (raw ? found[0].length : 0) : text.length)
  }
}
