// The Typst compiler, on a thread that outlives a build: it lays out only what has changed.
import {randomUUID} from 'node:crypto'
import {tmpdir} from 'node:os'
import {join, relative} from 'node:path'
import {setFlagsFromString} from 'node:v8'
import {runInNewContext} from 'node:vm'
import {parentPort} from 'node:worker_threads'
import {NodeCompiler, type NodeError} from '@myriaddreamin/typst-ts-node-compiler'
import {type Answer, type Diagnostic, mainFile, type Request} from './protocol.ts'

interface Reported {
  message: string
  path: string
  severity: number
  range: {start: {line: number; character: number}} | null
}

/** No such folder exists, so Typst finds only the files that it is given. */
const workspace = join(tmpdir(), `snekdown-${randomUUID()}`)
const compiler = NodeCompiler.create({workspace})
const given = new Map<string, Buffer>()
/** For how many requests an unused result is remembered. A build makes up to two. */
const memoryAge = 3

/** A build makes up to two requests, so any more come from a process that lives on. */
let requests = 0
let collect: (() => void) | undefined

parentPort?.on('message', (request: Request) => {
  parentPort?.postMessage(typeset(request))
  compiler.evictCache(memoryAge)
  if (++requests > 2) collectGarbage()
})

/** An old document is freed only when V8 collects its small wrapper. */
function collectGarbage(): void {
  setFlagsFromString('--expose-gc')
  collect ??= runInNewContext('gc')
  collect?.()
}

function typeset({files, standard, time}: Request): Answer {
  provide(files)
  const outcome = compiler.compile({mainFilePath: join(workspace, mainFile)})
  const diagnostics = [outcome.takeWarnings(), outcome.takeError()].flatMap(diagnosticsOf)
  if (!outcome.result) return {diagnostics}
  try {
    const options = {creationTimestamp: time, ...(standard && {pdfStandard: standard})}
    return {pdf: compiler.pdf(outcome.result, options), diagnostics}
  } catch (error) {
    return {diagnostics: [...diagnostics, ...exportErrors(String(error))]}
  }
}

function provide(files: Request['files']): void {
  for (const path of given.keys()) {
    if (files.has(path)) continue
    compiler.unmapShadow(join(workspace, path))
    given.delete(path)
  }
  for (const [path, content] of files) {
    if (given.get(path)?.equals(content)) continue
    const bytes = Buffer.from(content.buffer, content.byteOffset, content.length)
    compiler.mapShadow(join(workspace, path), bytes)
    given.set(path, bytes)
  }
}

function diagnosticsOf(error: NodeError | null): Diagnostic[] {
  const diagnostics: Diagnostic[] = []
  const reported: Reported[] = error ? compiler.fetchDiagnostics(error) : []
  for (const {message, path, severity, range} of reported) {
    // The other severities are the steps of a trace.
    if (severity <= 2) diagnostics.push({isError: severity === 1, message, places: []})
    if (!range) continue
    const file = relative(workspace, path).replaceAll('\\', '/')
    diagnostics.at(-1)?.places.push({file, line: range.start.line, column: range.start.character})
  }
  return diagnostics
}

/** The binding gives these only as Rust's debugging text, with no place. */
function exportErrors(text: string): Diagnostic[] {
  const quoted = Array.from(text.matchAll(/message: "((?:[^"\\]|\\.)*)"/g), ([, message = '']) =>
    message.replace(/\\u\{(\w+)\}|\\(.)/g, (_, code, character) =>
      code ? String.fromCodePoint(Number.parseInt(code, 16)) : character
    )
  )
  return (quoted.length > 0 ? quoted : [text]).map((message) => ({
    isError: true,
    message,
    places: []
  }))
}
