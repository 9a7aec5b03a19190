// Syntax that a setting switches on. A host shares its processor, so it is added for one parse at a time.
import {type Extension, earlySettings, type RunOptions, type Settings} from '@snekdown/core'
import {outsideCode} from '@snekdown/syntax-kit'
import type {Extension as Syntax} from 'micromark-util-types'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'

/** For the texts that a run parses itself, its settings. */
export const settingsOfText = new WeakMap<VFile, Settings>()

/** Make a processor's parser follow the settings of each file. `syntaxes` are those that it parses with. */
export function followSwitches(
  processor: Processor,
  syntaxes: Syntax[],
  extensions: readonly Extension[],
  options: RunOptions
): void {
  const {parser} = processor
  const switched = extensions.filter(({enabledBy}) => enabledBy)
  if (!parser || switched.length === 0) return

  processor.parser = (text, file) => {
    // Most pages hold no `$x$`, `@key` or `CO~2~`, and need no look at their settings.
    if (!/[$@~]/.test(text)) return parser(text, file)
    const settings = settingsOfText.get(file) ?? earlySettings(file, options)
    const added = switched.flatMap(({enabledBy, syntax}) =>
      enabledBy && syntax && settings.get(enabledBy) ? [outsideCode(syntax)] : []
    )
    return withSyntax(syntaxes, added, () => parser(text, file))
  }
}

/** Parsing is synchronous, so no other document can see what is added. */
export function withSyntax<Result>(
  syntaxes: Syntax[],
  added: Syntax[],
  parse: () => Result
): Result {
  const {length} = syntaxes
  syntaxes.push(...added)
  try {
    return parse()
  } finally {
    syntaxes.length = length
  }
}
