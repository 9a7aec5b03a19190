import {Cache} from '../../packages/compiler/src/cache/cache.ts'
import {MemoryCache} from '../../packages/compiler/src/cache/memory.ts'
import {inReadingOrder} from '../../packages/compiler/src/message-order.ts'
import {Reviser} from '../../packages/compiler/src/revise/index.ts'
import {memoryFileSystem} from '../../packages/core/src/index.ts'
import {runJob} from '../../packages/driver/src/build.ts'
import {pageReviser} from '../../packages/writers/html/src/revise.ts'

const shown = (messages) =>
  inReadingOrder(messages).map((message) => ({...message, text: String(message)}))

/** Build `files`, and give a function that revises that build and also builds the edit cold. */
export async function revisable(files, options = {}) {
  let current = memoryFileSystem(files, '/book')
  const fileSystem = Object.fromEntries(
    Object.keys(current).map((name) => [name, (path) => current[name](path)])
  )
  const build = (cache) =>
    runJob(
      {cwd: '/book', input: 'main.md', fileSystem, jobs: 1, ...options},
      {inMemory: true, cache}
    )
  const {job, value: page} = await build(new MemoryCache())
  const reviser = new Reviser(job.run)
  const revisePage = page && pageReviser(job, page)

  return async (edited) => {
    current = memoryFileSystem({...files, ...edited}, '/book')
    const revision = await reviser.revise(Object.keys(edited).map((name) => `/book/${name}`))
    const value = revision && revisePage ? await revisePage(revision.changes) : undefined
    if (!revision || (page && !value)) return {revised: undefined}
    const cold = await build(new Cache(undefined))
    return {
      revised: {value, messages: shown(revision.messages)},
      cold: {value: cold.value, messages: shown(cold.job.run.file.messages)}
    }
  }
}
