import {defineSharedState, type Run, type Source} from '@snekdown/core'

export const preamblesOf = defineSharedState('tex-preambles', (): Source[] => [])

/**
 * Make the macros of a LaTeX preamble hold for all of a document's TeX. The rest of the preamble
 * is skipped. Call this before the phase `prepare`.
 */
export function addTexPreamble(run: Run, preamble: Source): void {
  preamblesOf(run).push(preamble)
}

/** As KaTeX counts a macro's arguments: by the highest `#n`. */
export function argumentCount(body: string): number {
  return Math.max(
    0,
    ...Array.from(body.matchAll(/\\.|##|#(\d)/g), ([, digit]) => Number(digit ?? 0))
  )
}

/** Define macros that are given as KaTeX takes them. */
export function addMacros(run: Run, macros: Readonly<Record<string, string>>): void {
  const definitions = Object.entries(macros).map(([name, body]) => {
    const parameters = Array.from({length: argumentCount(body)}, (_, index) => `#${index + 1}`)
    return `\\def${name}${parameters.join('')}{${body}}`
  })
  addTexPreamble(run, {path: undefined, text: definitions.join('\n')})
}
