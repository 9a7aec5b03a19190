import {parentPort} from 'node:worker_threads'
import {
  DiagramError,
  type DiagramKind,
  type Engine,
  type FromWorker,
  type ToWorker
} from './protocol.ts'

const engines: Record<DiagramKind, () => Promise<Engine>> = {
  vega: async () => (await import('./engines/vega.ts')).drawVega,
  'vega-lite': async () => (await import('./engines/vega-lite.ts')).drawVegaLite,
  plantuml: async () => (await import('./engines/plantuml.ts')).loadPlantUml(),
  dot: async () => (await import('./engines/graphviz.ts')).loadGraphviz(),
  mermaid: async () => (await import('./engines/mermaid.ts')).loadMermaid()
}

const loaded = new Map<DiagramKind, Engine>()
const awaited = new Map<string, ((bytes: Uint8Array) => void)[]>()

// Silence the engines' logging, and keep them from the network.
for (const method of ['log', 'info', 'warn', 'error'] as const) console[method] = () => {}
Reflect.deleteProperty(globalThis, 'fetch')

parentPort?.on('message', (message: ToWorker) => {
  if (message.type === 'draw') return void draw(message.kind, message.text).then(send)
  for (const deliver of awaited.get(message.url) ?? []) deliver(message.bytes)
  awaited.delete(message.url)
})

async function draw(kind: DiagramKind, text: string): Promise<FromWorker> {
  try {
    const engine = loaded.get(kind) ?? (await engines[kind]())
    loaded.set(kind, engine)
    send({type: 'started'})
    return {type: 'drawn', svg: await engine(text, read)}
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error)
    return {type: 'failed', reason, line: error instanceof DiagramError ? error.line : undefined}
  }
}

function read(url: string): Promise<Uint8Array> {
  return new Promise((resolve) => {
    awaited.set(url, [...(awaited.get(url) ?? []), resolve])
    send({type: 'read', url})
  })
}

function send(message: FromWorker): void {
  parentPort?.postMessage(message)
}
