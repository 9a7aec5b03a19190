import {defaultLimits, type Extension, type RunOptions} from '@snekdown/core'
import {eachBlock} from '@snekdown/model'
import {knownLabels, watchLookahead} from '@snekdown/syntax-kit'
import type {Root} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {VFileMessage} from 'vfile-message'
import {grammarChooser} from './grammar.ts'
import {footnoteMark} from './labels.ts'
import {type PackedTree, pack} from './pack.ts'
import {restore} from './plain/restore.ts'
import {shorten} from './plain/shorten.ts'
import {plainSyntax} from './plain/syntax.ts'

/** All the options that can change how text is parsed, as JSON. */
export interface SyntaxOptions extends Pick<RunOptions, 'limits'> {
  /** With any dialect, a block may look far ahead for its end. */
  dialects?: unknown
}

export interface PieceTask {
  text: string
  /** The labels that it uses and that are defined somewhere. */
  labels: string[]
}

/** Why the parser refused a text, such as for a limit. */
export interface Refusal {
  ruleId: string | undefined
  reason: string
  line: number
  column: number
}

/** As it is cached. */
export interface ParsedPiece {
  /** Absent if the parser refused the piece. */
  packed?: PackedTree
  defined: string[]
  /** Whether a block looked for its end beyond the piece. */
  isOpen?: boolean
  refusal?: Refusal
}

export function pieceParser(
  extensions: readonly Extension[],
  {limits, dialects}: SyntaxOptions
): (task: PieceTask) => ParsedPiece {
  const grammarFor = grammarChooser(extensions, {...defaultLimits, ...limits})
  const plain = plainSyntax(extensions)

  function parseText({text, labels}: PieceTask): [tree: Root, isOpen: boolean] {
    const grammar = grammarFor(text)
    const links = labels.filter((label) => !label.startsWith(footnoteMark))
    const footnotes = labels.flatMap((label) =>
      label.startsWith(footnoteMark) ? label.slice(1) : []
    )
    const seeds = labels.length > 0 ? [knownLabels(links, footnotes)] : []
    const lookahead = dialects ? watchLookahead() : undefined
    if (lookahead) seeds.push(lookahead.syntax)
    const tree = fromMarkdown(text, {...grammar, extensions: [...grammar.extensions, ...seeds]})
    return [tree, lookahead?.ranOut() ?? false]
  }

  /** Parse without the plain blocks. Gives nothing where the result could be wrong. */
  function parseShortened({text, labels}: PieceTask): Root | undefined {
    if (!plain) return undefined
    const [short, omissions] = shorten(text, plain)
    if (omissions.length === 0) return undefined
    try {
      const [tree, isOpen] = parseText({text: short, labels})
      return isOpen ? undefined : restore(tree, text, omissions, plain)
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
      return parse(task)
    } catch (error) {
      if (!(error instanceof VFileMessage)) throw error
      const {ruleId, reason, line = 1, column = 1} = error
      return {defined: [], refusal: {ruleId, reason, line, column}}
    }
  }
}
