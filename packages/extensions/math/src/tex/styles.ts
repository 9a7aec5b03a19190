import type {TemmlNode} from './types.ts'

export function stylesFor(node: TemmlNode, _ancestors: readonly TemmlNode[]): string[] {
  return Object.entries(node.style ?? {}).map(
    ([name, value]) => `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}:${value}`
  )
}
