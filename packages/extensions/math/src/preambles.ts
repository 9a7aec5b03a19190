import {defineSharedState, type Run, type Source} from '@snekdown/core'

export const preamblesOf = defineSharedState('tex-preambles', (): Source[] => [])

/**
 * Make the macros of a LaTeX preamble hold for all of a document's TeX. The rest of the preamble
 * is skipped. Call this before the phase `prepare`.
 */
export function addTexPreamble(run: Run, preamble: Source): void {
  preamblesOf(run).push(preamble)
}

/** Define macros that are given as KaTeX takes them: the highest `#n` tells how many arguments one has. */
export function addMacros(run: Run, macros: Readonly<Record<string, string>>): void {
  const definitions = Object.entries(macros).map(([name, body]) => {
    const used = Array.from(body.matchAll(/\\.|##|#(\d)/g), ([, digit]) => Number(digit ?? 0))
    const parameters = Array.from({length: Math.max(0, ...used)}, (_, index) => `#${index + 1}`)
    return `\\def${name}${parameters.join('')}{${body}}`
  })
  addTexPreamble(run, {path: undefined, text: definitions.join('\n')})
}
