import {spawn} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {pathToFileURL} from 'node:url'
import {createProtocolConnection} from 'vscode-languageserver/node.js'
import {type Contestants, environment, race, type Sample, warmUpEdits} from './measure.ts'
import {command} from './setup.ts'

export interface Editor {
  /** Each is timed from one more typed character to the messages for that text. */
  keystrokes: Contestants
  stop(): void
}

/** Start the language server, and open a chapter in it. */
export async function startEditing(cwd: string, chapter: string): Promise<Editor> {
  const server = spawn(process.execPath, [command, 'lsp'], {cwd, env: environment(`${cwd}/cache`)})
  const connection = createProtocolConnection(server.stdout, server.stdin)
  const textDocument = {uri: pathToFileURL(chapter).href, version: 0}
  const saved = readFileSync(chapter, 'utf8')
  const typed = {heading: 'A', prose: 'A'}
  const text = (): string => `${saved}\n## ${typed.heading}\n\n${typed.prose}\n`
  let onMessages = (): void => undefined

  connection.onNotification('textDocument/publishDiagnostics', (sent: {version?: number}) => {
    if (sent.version === textDocument.version) onMessages()
  })
  connection.listen()

  function send(method: string, parameters: object): Promise<void> {
    void connection.sendNotification(`textDocument/${method}`, parameters)
    return new Promise((resolve) => {
      onMessages = resolve
    })
  }

  async function type(place: keyof typeof typed): Promise<Sample> {
    const start = performance.now()
    typed[place] += 'a'
    textDocument.version++
    await send('didChange', {textDocument, contentChanges: [{text: text()}]})
    return {seconds: (performance.now() - start) / 1000}
  }

  await connection.sendRequest('initialize', {rootUri: pathToFileURL(cwd).href, capabilities: {}})
  await send('didOpen', {textDocument: {...textDocument, languageId: 'markdown', text: text()}})
  const keystrokes = {
    'From a keystroke in prose to its messages': () => type('prose'),
    'The same in a heading': () => type('heading')
  }
  await race(keystrokes, warmUpEdits / 2)
  return {keystrokes, stop: () => void server.kill()}
}
