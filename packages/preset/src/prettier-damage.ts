import {coreRules, type Extension, type Place, type Visitors} from '@snekdown/core'
import {typedAt} from '@snekdown/placeholders/toolkit'
import type {Blockquote, RootContent} from 'mdast'

/** Warns of what Prettier leaves behind when it formats Snekdown as plain Markdown. */
export function prettierDamage(hasMath: boolean): Extension {
  return {
    name: 'prettier-damage',
    reuse: {},
    transform(run) {
      function warn(fault: string, place: Place): void {
        const cause =
          'Prettier does this without the plugin `remark-snekdown/prettier`, and also turns `*emphasis*` into `_underline_`'
        run.report(coreRules['prettier-damage'], `${fault}. ${cause}`, place)
      }

      const imports: Visitors = {
        snekImport({path}, place) {
          if (!/(?:^|\/)(?:_\.\w+$|\\\*\*\/)/.test(path)) return
          warn(
            'This pattern seems to have had a `*` changed to `_` or `\\*`. Change it back',
            place
          )
        }
      }

      const blocks: Visitors = {
        paragraph(_node, place) {
          const typed = typedAt(place)
          if (hasMath && /^\$\$ \[[^\n\]]*\]\r?\n/.test(typed)) {
            warn(
              '`$$` with brackets does not start a block of math. Write `$$$` here and at its end',
              place
            )
          } else if (/^\[(?:id|caption)=.*\]\s+\|/is.test(typed)) {
            warn(
              'This caption was joined with the rows of its table. Give each a line of its own',
              place
            )
          } else if (typed.includes('\n') && hasWrappedBrackets(place)) {
            warn(
              'Brackets were wrapped onto a second line, so they are text. Join the lines',
              place
            )
          }
        },
        blockquote(node, place) {
          if (!isCutQuote(node, place)) return
          warn('A blank line cuts this quote after its first line. Remove that line', place)
        },
        snekTemplateMarker({name}, place) {
          if (!isIndentedEnd(name, place)) return
          warn('This marker is indented, so it is inside the list. Remove the indent', place)
        }
      }

      return {preprocess: imports, load: blocks}
    }
  }
}

/** Whether text that should be the brackets of an image or a placeholder holds a line ending. */
function hasWrappedBrackets({parent, index, source}: Place): boolean {
  const paragraph = parent.children[index]
  const children = paragraph?.type === 'paragraph' ? paragraph.children : []
  return children.some((node, at) => {
    const next = children[at + 1]
    const takesBrackets = ['image', 'snekPlaceholder', 'snekCitation'].includes(node.type)
    if (!takesBrackets || next?.type !== 'text') return false
    return /^\[\w+=[^\n\]]*\n/.test(typedAt({source, position: next.position}))
  })
}

/** Whether a quote with a source stops in mid-sentence after one line, and a plain quote follows. */
function isCutQuote({metadata, position}: Blockquote, place: Place): boolean {
  const next = place.parent.children[place.index + 1]
  if (!metadata || next?.type !== 'blockquote' || next.metadata) return false
  const isOneLine = position?.start.line === position?.end.line
  const goesOn = /^>\s*\p{Ll}/u.test(typedAt({...place, position: next.position}))
  return isOneLine && (goesOn || /[,;]$/.test(typedAt(place)))
}

/** Whether `[[end:…]]` stands in a list item that has no `[[begin:…]]`. */
function isIndentedEnd(name: string, {parent}: Place): boolean {
  const begins = (node: RootContent): boolean =>
    node.type === 'snekTemplateMarker' && /^begin:/i.test(node.name)
  return parent.type === 'listItem' && /^end:/i.test(name) && !parent.children.some(begins)
}
