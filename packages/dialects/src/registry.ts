import {conrefs} from './conrefs/index.ts'
import type {ConrefsOptions} from './conrefs/options.ts'
import type {Dialect} from './dialect.ts'
import {markdownInclude} from './markdown-include/index.ts'
import type {MarkdownIncludeOptions} from './markdown-include/options.ts'
import {markdownPp} from './markdown-pp/index.ts'
import type {MarkdownPpOptions} from './markdown-pp/options.ts'
import {type MdtkOptions, mdtk} from './mdtk/index.ts'
import {mdxInclude} from './mdx-include/index.ts'
import type {MdxIncludeOptions} from './mdx-include/options.ts'
import {readmeHelper} from './readme-helper/index.ts'
import type {ReadmeHelperOptions} from './readme-helper/options.ts'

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
  /** Keeps Snekdown's own syntax on. */
  snekdown: Record<string, never>
}
