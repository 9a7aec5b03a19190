import {instance} from '@viz-js/viz'
import {DiagramError, type Engine} from '../protocol.ts'

export async function loadGraphviz(): Promise<Engine> {
  const graphviz = await instance()

  return async (text) => {
    const {output, errors} = graphviz.render(text, {format: 'svg'})
    if (output !== undefined) return output
    const fault = errors.find(({level}) => level === 'error') ?? errors[0]
    const reason = fault?.message ?? 'expected `graph {…}` or `digraph {…}`'
    const line = / in line (\d+)/.exec(reason)
    throw new DiagramError(reason.replace(line?.[0] ?? '', ''), line ? Number(line[1]) : undefined)
  }
}
