import {isUrl, nearest, resolve, type SnekdownMessage} from '@snekdown/core'
import {basename} from 'pathe'
import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range
} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import type {Book} from './books.ts'
import {escapePattern, lineOf, rangeBetween, rangeOf} from './ranges.ts'

/** A book's messages by the URI of their file. Those of remote text go to the entry. */
export function diagnosticsOf({run, files, entry}: Book): Map<string, Diagnostic[]> {
  const byUri = new Map<string, Diagnostic[]>()
  for (const message of run.file.messages) {
    const isLocal = message.file && !isUrl(message.file)
    const uri = files.uriOf(isLocal ? resolve(run.file.cwd, message.file ?? '') : entry)
    const {Error: error, Warning, Information} = DiagnosticSeverity
    const list = byUri.get(uri) ?? []
    byUri.set(uri, list)
    list.push({
      range: isLocal ? extentOf(message) : rangeOf(undefined),
      severity: message.fatal ? error : message.fatal === false ? Warning : Information,
      code: message.ruleId,
      source: 'snekdown',
      message: message.reason
    })
  }
  return byUri
}

/** A message about a point marks the rest of its line. */
function extentOf({place, excerpt = ''}: SnekdownMessage): Range {
  const {start, end} = rangeOf(place && ('start' in place ? place : {start: place, end: place}))
  const isPoint = start.line === end.line && start.character === end.character
  return {
    start,
    end: isPoint ? {line: start.line, character: Math.max(excerpt.length, start.character)} : end
  }
}

/** For a message that ends in "Did you mean", the edit that takes its advice. */
export function quickFixes(document: TextDocument, diagnostic: Diagnostic): CodeAction[] {
  const [, reason = '', meant] = /^(.*)Did you mean `([^`]+)`\?/s.exec(diagnostic.message) ?? []
  if (!meant) return []
  // Of a path, only the file's name is corrected.
  const quoted = Array.from(reason.matchAll(/`([^`]+)`/g), ([, word = '']) => [
    word,
    basename(word)
  ])
  const slip = nearest(meant, quoted.flat())
  const {start, end} = diagnostic.range
  const text = document.getText({
    start,
    end: {line: end.line, character: lineOf(document, end.line).length}
  })
  const index = slip ? indexOfWord(text, slip) : -1
  if (!slip || index < 0) return []

  const from = document.offsetAt(start) + index
  const edit = {range: rangeBetween(document, from, from + slip.length), newText: meant}
  return [
    {
      title: `Change to ${meant}`,
      kind: CodeActionKind.QuickFix,
      isPreferred: true,
      diagnostics: [diagnostic],
      edit: {changes: {[document.uri]: [edit]}}
    }
  ]
}

function indexOfWord(text: string, word: string): number {
  return text.search(
    new RegExp(`(?<![\\p{L}\\p{N}])${escapePattern(word)}(?![\\p{L}\\p{N}])`, 'iu')
  )
}
