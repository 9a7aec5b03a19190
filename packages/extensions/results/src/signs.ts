// Cheap tests for cells, which are all that a document without any needs of this package.
import {fileName} from '@snekdown/core'
import type {Code, InlineCode} from 'mdast'
import {readHeader} from './cells/scan.ts'

/** Snekdown's syntax has other marks for math, so a formula passes its parser as code after this. */
export const mathMark = '\uFDD0'

export const isNotebook = (path: string | undefined): boolean =>
  /\.ipynb$/i.test(fileName(path ?? ''))

export const isCell = ({lang, meta}: Code): boolean =>
  readHeader(`${lang} ${meta ?? ''}`) !== undefined

export const isInlineCell = ({value}: InlineCode): boolean => /^(?:r|\{[a-z]\w*\}) \S/.test(value)

export const isMaskedMath = ({value}: InlineCode): boolean => value.startsWith(mathMark)
