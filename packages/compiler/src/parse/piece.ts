import {defaultLimits, type Extension} from '@snekdown/core'
import {eachBlock} from '@snekdown/model'
import type {Options} from '@snekdown/remark'
import {knownLabels, watchLookahead} from '@snekdown/syntax-kit'
import type {Root} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {codes} from 'micromark-util-symbol'
import {VFileMessage} from 'vfile-message'
import {grammarChooser} from './grammar.ts'
import {footnoteMark} from './labels.ts'
import {type PackedTree, pack} from './pack.ts'
import {type Marks, restore} from './plain/restore.ts'
import {shorten} from './plain/shorten.ts'

export interface PieceTask {
  text: string
  /** The labels that it uses and that are defined somewhere. */
  labels: string[]
}

/** As it is cached, and sent between threads. */
export interface ParsedPiece {
  /** Absent if the parser refused the piece. */
  packed?: PackedTree
  defined: string[]
  /** Whether a block looked for its end beyond the piece. */
  isOpen?: boolean
  refusal?: {ruleId: string | undefined; reason: string; line: number; column: number}
}

/** Makes a function from a piece to its `ParsedPiece` as JSON. */
export function pieceParser(
  extensions: readonly Extension[],
  {limits, dialects}: Options
): (task: PieceTask) => string {
  const grammarFor = grammarChooser(extensions, {...defaultLimits, ...limits})

  const marks: Marks = {
    underscores: extensions.some(({name}) => name === 'underline') ? 'snekUnderline' : 'emphasis',
    hasMath: extensions.some(({syntax}) =>
      [syntax?.text?.[codes.dollarSign] ?? []].flat().some(({name}) => name === 'pandocMath')
    )
  }

  function parseText({text, labels}: PieceTask): [tree: Root, isOpen: boolean] {
    const grammar = grammarFor(text)
    const links = labels.filter((label) => !label.startsWith(footnoteMark))
    const footnotes = labels.flatMap((label) =>
      label.startsWith(footnoteMark) ? label.slice(1) : []
    )
    const seeds = labels.length > 0 ? [knownLabels(links, footnotes)] : []
    const lookahead = dialects && watchLookahead()
    if (lookahead) seeds.push(lookahead.syntax)
    const tree = fromMarkdown(text, {...grammar, extensions: [...grammar.extensions, ...seeds]})
    return [tree, lookahead?.ranOut() ?? false]
  }

  /** The quick way, which gives nothing where its result could differ from the parser's. */
  function parseShortened({text, labels}: PieceTask): Root | undefined {
    const [short, omissions] = shorten(text, marks.hasMath)
    if (omissions.length === 0) return undefined
    try {
      const [tree, isOpen] = parseText({text: short, labels})
      return isOpen ? undefined : restore(tree, text, omissions, marks)
    } catch (error) {
      // A refusal must name its place in the whole text.
      if (error instanceof VFileMessage) return undefined
      throw error
    }
  }

  function parse(task: PieceTask): ParsedPiece {
    const quick = parseShortened(task)
    const [tree, isOpen] = quick ? [quick, false] : parseText(task)

    const defined: string[] = []
    eachBlock(tree, (node) => {
      if (node.type === 'definition') defined.push(normalizeIdentifier(node.identifier))
      if (node.type === 'footnoteDefinition') {
        defined.push(footnoteMark + normalizeIdentifier(node.identifier))
      }
    })

    return {packed: pack(tree, task.text), defined, ...(isOpen && {isOpen})}
  }

  return (task) => {
    try {
      return JSON.stringify(parse(task))
    } catch (error) {
      if (!(error instanceof VFileMessage)) throw error
      const {ruleId, reason, line = 1, column = 1} = error
      return JSON.stringify({
        defined: [],
        refusal: {ruleId, reason, line, column}
      } satisfies ParsedPiece)
    }
  }
}
