// The syntax nodes of Pandoc's Markdown. None is left after the `instantiate` phase.
import type {} from '@snekdown/bibliography/toolkit'
import type {} from '@snekdown/crossref/toolkit'
import type {} from '@snekdown/imports/toolkit'
import type {} from '@snekdown/math/toolkit'
import type {BlockParent, TextParent} from '@snekdown/model'
import type {Literal} from 'mdast'
import type {Attributes} from './attributes.ts'

/** `{#id}` that belongs to no link, image, code or formula. `value` is as typed. */
export interface PandocAttributes extends Literal {
  type: 'pandocAttributes'
}

/** `[text]{.class}`. */
export interface PandocSpan extends TextParent {
  type: 'pandocSpan'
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
}
