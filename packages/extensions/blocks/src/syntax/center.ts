import {
  decoratedHeading,
  factoryOptionalMetadata,
  headingBrackets
} from '@snekdown/metadata/toolkit'
import {
  enterThen,
  exitThen,
  factoryLineEnd,
  factoryLineText,
  factoryMarker,
  factoryRun,
  isSpace
} from '@snekdown/syntax-kit'
import type {Construct, Effects, State} from 'micromark-util-types'

const lineEnd: Construct = {partial: true, tokenize: factoryLineEnd}

/** `|| text`. */
export const centerLine: Construct = {
  name: 'snekCenterLine',
  tokenize(effects, ok, nok) {
    const end = factoryLineEnd(effects, exitThen(effects, 'snekCenterLine', ok), nok)
    const text = effects.check(lineEnd, nok, factoryLineText(effects, end, lineEnd))
    const marker = factoryMarker(effects, spaces(effects, text, nok), nok, '||')
    return enterThen(effects, 'snekCenterLine', marker)
  }
}

/** `# || text`, also after metadata. */
export const centerHeading = decoratedHeading('snekCenterHeading', (effects, ok, nok) => {
  const marker = factoryMarker(effects, exitThen(effects, 'snekHeadingCenter', ok), nok, '||')
  const decoration = spaces(effects, enterThen(effects, 'snekHeadingCenter', marker), nok)
  return factoryOptionalMetadata(effects, decoration, headingBrackets)
})

function spaces(effects: Effects, ok: State, nok: State): State {
  return factoryRun(effects, () => ok, nok, 'whitespace', isSpace)
}
