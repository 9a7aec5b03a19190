import {eachProse, localeOf, type Run, type Steps, type Stretch} from '@snekdown/core'
import {cjkCharacter} from '@snekdown/syntax-kit'

/** Marks that Chinese and Japanese share with Latin text. */
const sharedMark = /[“”‘’…—·]/

export function joinLines(run: Run): Steps {
  return {
    // After headings have their ids, and after terms and placeholders have their text.
    number() {
      if (/^(?:ja|zh|yue|cmn|lzh)\b/.test(localeOf(run))) eachProse(run, removeLineEndings)
    }
  }
}

/** A line ending shows as a space, which these languages do not put between their words. */
function removeLineEndings(stretches: readonly Stretch[]): void {
  const text = stretches.map(({value}) => value).join('')
  let end = 0

  for (const {node, value} of stretches) {
    const start = end
    end += value.length
    if (!node) continue
    node.value = value.replace(/\r\n?|\n/g, (ending, index: number) => {
      const at = start + index
      const before = [...text.slice(Math.max(0, at - 2), at)].at(-1) ?? ''
      const [after = ''] = text.slice(at + ending.length, at + ending.length + 2)
      return isUnspaced(before, after) ? '' : ending
    })
  }
}

/** Between a Latin word and a CJK letter many authors do want the space. */
function isUnspaced(...sides: [string, string]): boolean {
  const wide = sides.filter((side) => cjkCharacter.test(side))
  if (wide.some((side) => /\p{P}/u.test(side))) return true
  return wide.length === 2 || (wide.length === 1 && sides.some((side) => sharedMark.test(side)))
}
