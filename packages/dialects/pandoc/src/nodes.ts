// The syntax nodes of Pandoc's Markdown. None is left after the `instantiate` phase.
import type {} from '@snekdown/bibliography/toolkit'
import type {} from '@snekdown/crossref/toolkit'
import type {} from '@snekdown/imports/toolkit'
import type {} from '@snekdown/math/toolkit'
import type {BlockParent, TextParent} from '@snekdown/model'
import type {Literal, Nodes} from 'mdast'
import type {Attributes} from './attributes.ts'

/** `{#id}` that belongs to no link, image, code or formula. `value` is as typed. */
export interface PandocAttributes extends Literal {
  type: 'pandocAttributes'
}

/** `[text]{.class}`. */
export interface PandocSpan extends TextParent {
  type: 'pandocSpan'
}

/** `@key`. The children are what follows it in brackets: `@key [p. 3]`. */
export interface PandocKey extends TextParent {
  type: 'pandocKey'
  key: string
  /** The key as typed, with its `@`. */
  value: string
}

/** Brackets with a key in them: `[see @a, p. 3; @b]`. */
export interface PandocCitations extends TextParent {
  type: 'pandocCitations'
  /** As typed. */
  value: string
}

/** `^[text]`. */
export interface PandocNote extends TextParent {
  type: 'pandocNote'
}

/** A TeX command with its arguments, or an environment. */
export interface PandocTex extends Literal {
  type: 'pandocTex'
}

/** A line of colons, which opens a div if it has attributes. `value` is as typed. */
export interface PandocFence extends Literal {
  type: 'pandocFence'
}

/** Two fences and the blocks between them. */
export interface PandocDiv extends BlockParent {
  type: 'pandocDiv'
  attributes: Attributes
}

/** `: text`, which is a definition or a caption, depending on its neighbours. */
export interface PandocDefinition extends BlockParent {
  type: 'pandocDefinition'
  marker: string
}

/** A block of YAML, without its fences. */
export interface PandocMetadata extends Literal {
  type: 'pandocMetadata'
}

interface InlineNodes {
  pandocAttributes: PandocAttributes
  pandocSpan: PandocSpan
  pandocKey: PandocKey
  pandocCitations: PandocCitations
  pandocNote: PandocNote
  pandocTex: PandocTex
}

interface BlockNodes {
  pandocFence: PandocFence
  pandocDiv: PandocDiv
  pandocDefinition: PandocDefinition
  pandocMetadata: PandocMetadata
}

declare module 'mdast' {
  interface PhrasingContentMap extends InlineNodes {}
  interface BlockContentMap extends BlockNodes {}
  interface RootContentMap extends InlineNodes, BlockNodes {}
  interface Data {
    /** What Pandoc's braces say of the node, until that is read. */
    pandoc?: Attributes | undefined
  }
  interface ListItemData {
    /** The label of a numbered example, `(@label)`, which may be empty. */
    pandocExample?: string | undefined
  }
  interface TableData {
    /** Whether a cell spans rows or columns. */
    pandocSpans?: boolean | undefined
  }
}

declare module 'micromark-util-types' {
  interface Token {
    /** The node that a `pandocNode` token stands for, without its children. */
    pandocNode?: Nodes | undefined
  }
  interface TokenTypeMap {
    pandocNode: 'pandocNode'
    pandocSource: 'pandocSource'
    pandocLineEnding: 'pandocLineEnding'
  }
}
