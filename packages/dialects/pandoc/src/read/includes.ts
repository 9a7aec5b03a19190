// The usual filters that include files: pandoc-include, include-files and include-code-files.
import {countCopy, type Run, type Site, splitLines} from '@snekdown/core'
import {plainText} from '@snekdown/model'
import type {Code, Root, RootContent} from 'mdast'
import {readOptional} from '../metadata/optional.ts'
import {metadataOf} from '../metadata/store.ts'
import {codeAttributes} from './code-attributes.ts'
import {metadataFrom} from './make.ts'

const directive = /^!include +(["`]?)(.+\.\w+)\1$/

/** `!include a.md` as a paragraph, and the lines of a block with the class `include`, are imports. */
export function liftIncludes(root: Root): undefined {
  if (!root.children.some((node) => pathsIn(node))) return
  const metadata = metadataFrom({type: 'document'})
  root.children = root.children.flatMap(
    (node): RootContent | RootContent[] =>
      pathsIn(node)?.map((path) => ({
        type: 'snekImport',
        path,
        value: path,
        metadata,
        position: node.position
      })) ?? node
  )
}

function pathsIn(node: RootContent): string[] | undefined {
  if (node.type === 'code' && node.lang?.startsWith('{.include')) {
    if (!codeAttributes(node)?.classes.includes('include')) return undefined
    return splitLines(node.value).flatMap((line) =>
      line.startsWith('//') ? [] : line.trim() || []
    )
  }
  const first = node.type === 'paragraph' ? node.children[0] : undefined
  if (first?.type !== 'text' || !first.value.startsWith('!include ')) return undefined
  const path = directive.exec(plainText(node))?.[2]
  return path === undefined ? undefined : [path]
}

/** Fill a block that has `include="a.py"`, or the one line `!include a.py`. */
export function includeCode(run: Run, code: Code, site: Site): void {
  const isEmpty = !/\S/.test(code.value)
  const values = isEmpty ? (codeAttributes(code)?.values ?? {}) : {}
  const file = readOptional(run, isEmpty ? values.include : namedIn(run, code), site)
  if (!file || !countCopy(run, file.text.length, site)) return
  const lines = splitLines(file.text.trimEnd())
  const marker = (word: string): number =>
    lines.findIndex((line) => line.trimEnd().endsWith(`${word} snippet ${values.snippet}`))
  const [from, to] = values.snippet
    ? [marker('start') + 1, marker('end')]
    : [
        Number(values['start-line'] ?? values.startLine ?? 1) - 1,
        Number(values['end-line'] ?? values.endLine)
      ]
  const indent = new RegExp(`^ {0,${Number.parseInt(values.dedent ?? '', 10) || 0}}`, 'gm')
  code.value = lines
    .slice(from, to > 0 ? to : undefined)
    .join('\n')
    .replace(indent, '')
}

/** Other languages have the same line, so it needs the filter. */
function namedIn(run: Run, {value}: Code): string | undefined {
  const path = directive.exec(value)?.[2]
  return path && metadataOf(run).hasFilter(/^pandoc-include$/) ? path : undefined
}
