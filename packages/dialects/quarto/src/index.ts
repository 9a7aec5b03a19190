import {defineExtension, type Extension} from '@snekdown/core'
import {pandocExtensions} from '@snekdown/dialect-pandoc'
import {fromMarkdown} from './from-markdown.ts'
import {rules} from './rules.ts'
import {syntax} from './syntax.ts'
import {readQuarto} from './transform.ts'

const quarto = defineExtension({name: 'quarto', rules, syntax, fromMarkdown, transform: readQuarto})

/** Pandoc's Markdown with what Quarto adds: books, shortcodes, conditional content and cells. */
export function quartoExtensions(): Extension[] {
  return pandocExtensions(quarto)
}
