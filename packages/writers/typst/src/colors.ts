// Colours for the languages that highlight.js knows and Typst does not.
import {highlight} from '@snekdown/prepare'
import {array} from './syntax.ts'

/** The classes of highlight.js that get each of the template's `code-colors`. */
const classes = {
  keyword: 'keyword operator doctag deletion',
  name: 'title built_in type name attr attribute section selector-tag',
  string: 'string regexp addition',
  number: 'number literal symbol bullet',
  comment: 'comment quote meta'
}

const colorByClass = new Map(
  Object.entries(classes).flatMap(([color, names]) => names.split(' ').map((name) => [name, color]))
)

/**
 * A Typst array with, for each line, its coloured pieces as `(start, end, color)` in bytes.
 * There is none if the language is unknown.
 */
export function colorsOf(language: string, code: string): string | undefined {
  const html = highlight(language, code)
  if (html === undefined) return undefined
  const lines: string[][] = [[]]
  const open: (string | undefined)[] = []
  let at = 0

  for (const [token, name] of html.matchAll(
    /<span class="(?:hljs-)?([^" ]*)[^>]*>|<\/span>|\n|[^<\n]+/g
  )) {
    if (name !== undefined) open.push(colorByClass.get(name) ?? open.at(-1))
    else if (token === '</span>') open.pop()
    else if (token === '\n') {
      lines.push([])
      at = 0
    } else {
      const end = at + Buffer.byteLength(token.replace(/&[^;]*;/g, '&'))
      if (open.at(-1)) lines.at(-1)?.push(`(${at}, ${end}, "${open.at(-1)}")`)
      at = end
    }
  }
  return array(lines.map(array))
}
