import {conrefs} from '@snekdown/dialect-conrefs'
import type {ConrefsOptions} from '@snekdown/dialect-conrefs/toolkit'
import {markdownInclude} from '@snekdown/dialect-markdown-include'
import type {MarkdownIncludeOptions} from '@snekdown/dialect-markdown-include/toolkit'
import {markdownPp} from '@snekdown/dialect-markdown-pp'
import type {MarkdownPpOptions} from '@snekdown/dialect-markdown-pp/toolkit'
import {type MdtkOptions, mdtk} from '@snekdown/dialect-mdtk'
import {mdxInclude} from '@snekdown/dialect-mdx-include'
import type {MdxIncludeOptions} from '@snekdown/dialect-mdx-include/toolkit'
import {readmeHelper} from '@snekdown/dialect-readme-helper'
import type {ReadmeHelperOptions} from '@snekdown/dialect-readme-helper/toolkit'
import type {Dialect} from '@snekdown/dialect-shared'

export const registry = new Map<string, Dialect>([
  ['mdtk', mdtk],
  ['readme-helper', readmeHelper],
  ['markdown-pp', markdownPp],
  ['markdown-include', markdownInclude],
  ['conrefs', conrefs],
  ['mdx-include', mdxInclude]
])

/** The options of each dialect. */
export interface DialectOptions {
  mdtk: MdtkOptions
  'readme-helper': ReadmeHelperOptions
  'markdown-pp': MarkdownPpOptions
  'markdown-include': MarkdownIncludeOptions
  conrefs: ConrefsOptions
  'mdx-include': MdxIncludeOptions
  pandoc: Record<string, never>
  quarto: Record<string, never>
  /** Keeps Snekdown's own syntax on. */
  snekdown: Record<string, never>
}
