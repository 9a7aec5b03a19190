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
  let heading = 'A'
  const text = (): string => `${saved}\n## ${heading}\n\nA\n`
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

  async function type(): Promise<Sample> {
    const start = performance.now()
    heading += 'a'
    textDocument.version++
    await send('didChange', {textDocument, contentChanges: [{text: text()}]})
    return {seconds: (performance.now() - start) / 1000}
  }

  await connection.sendRequest('initialize', {rootUri: pathToFileURL(cwd).href, capabilities: {}})
  await send('didOpen', {textDocument: {...textDocument, languageId: 'markdown', text: text()}})
  const keystrokes = {'From a keystroke in a heading to its messages': type}
  await race(keystrokes, warmUpEdits)
  return {keystrokes, stop: () => void server.kill()}
}
