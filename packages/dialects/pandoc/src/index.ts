import {defineExtension, type Extension} from '@snekdown/core'
import {frontmatterToMarkdown} from 'mdast-util-frontmatter'
import {fromMarkdown} from './from-markdown.ts'
import {kinds} from './read/labels.ts'
import {reuse} from './reuse.ts'
import {rules} from './rules.ts'
import {syntax} from './syntax/index.ts'
import {preparePandoc, readPandoc} from './transform.ts'

const pandocSyntax = defineExtension({
  name: 'pandoc-syntax',
  syntax,
  fromMarkdown,
  toMarkdown: frontmatterToMarkdown(),
  transform: preparePandoc,
  reuse
})

const pandoc = defineExtension({name: 'pandoc', rules, kinds, transform: readPandoc, reuse: {}})

/**
 * Pandoc's Markdown. It needs Snekdown's extensions for imports, placeholders, citations, math,
 * images and references before it. In each phase, those `between` see a tree whose divs are
 * nested, and have no meaning yet.
 */
export function pandocExtensions(...between: Extension[]): Extension[] {
  return [pandocSyntax, ...between, pandoc]
}
