import {coreRules, Problem} from '@snekdown/core'

/** Why a chart has no picture. */
export const failure = (reason: string): Problem =>
  new Problem(coreRules['output-interactive'], reason)

/** Unlike other failures, this one is the same on any machine. */
export class NetworkNeeded extends Problem {
  constructor(url: string) {
    const host = URL.parse(url)?.host || url.slice(0, 60)
    const reason = `It needs \`${host}\`, and is drawn with no network. Let the cell make an image too`
    super(coreRules['output-interactive'], reason)
  }
}
