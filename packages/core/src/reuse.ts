import type {Nodes, PhrasingContent, RootContent, Text} from 'mdast'
import type {Run} from './run.ts'

/**
 * What a build may skip. A rebuild skips unchanged plain blocks: top-level prose, lists, quotes,
 * tables and code with no label, no attributes, no inner link, and no bracket, brace or backslash
 * in their text. `{}` says that the extension needs only such a block and the settings to transform
 * it, and that the block affects nothing else.
 */
export interface Reuse {
  /** The types of its own parsed nodes that a plain block may hold. */
  nodes?: readonly string[]
  /** Gives `false` for a parsed node that it has to see in every build. */
  isLocal?(node: Nodes): boolean
  /** As `isLocal`, for one of its `nodes`, where only the finished run can tell. */
  wasLocal?(node: Nodes, run: Run): boolean
  /** Whether a block joins or reads the blocks beside it, as a caption does. */
  attachesToNeighbour?(block: RootContent): boolean
  /** What else plain blocks depend on. If it differs from the last run's, none is skipped. */
  context?(run: Run): unknown
  /** Needed by syntax that starts at a letter, a digit or the punctuation of ordinary sentences. */
  prose?: ProseSyntax
}

/** The command parses paragraphs and headings of words without micromark. `{}` says that they hold no syntax. */
export interface ProseSyntax {
  /** Matches the paragraphs that may hold some after all. */
  except?: RegExp
  /** Syntax that is simple enough to be read there. */
  span?: ProseSpan
}

/** Text between two equal characters. */
export interface ProseSpan {
  marker: string
  /** Matches it with its markers. @default whole words, as in emphasis */
  pattern?: RegExp
  toNode(content: Text): PhrasingContent
}
