import type {RunOptions} from '@snekdown/core'
import type {RemarkData} from '@snekdown/plugin'
import type {Processor} from 'unified'

const identities = new WeakMap<object, number>()
const keys = new WeakMap<Processor, string>()
let count = 0

/** Equal for two processors that would resolve a book alike, MDX aside. */
export function keyOf(processor: Processor, options: RunOptions): string {
  let key = keys.get(processor)
  if (key === undefined) {
    const inputs = [options, processor.data('snekdownHost'), constructsOf(processor)]
    key = JSON.stringify(inputs, (name, value: unknown) => {
      const isOpaque = typeof value === 'function' || name === 'files' || name === 'fileSystem'
      return isOpaque && value ? identityOf(value) : value
    })
    keys.set(processor, key)
  }
  return key
}

function identityOf(value: object): number {
  const identity = identities.get(value) ?? ++count
  identities.set(value, identity)
  return identity
}

function constructsOf(processor: Processor): string[] {
  const {micromarkExtensions = []} = processor.data() as RemarkData
  const names = micromarkExtensions
    .flatMap(({document, flow, text}) => [document, flow, text])
    .flatMap((byCode) => Object.values(byCode ?? {}).flat())
    .map((construct) => construct?.name ?? construct?.tokenize.name ?? '')
  return [...new Set(names)].filter((name) => !/mdx|esm/i.test(name)).sort()
}
