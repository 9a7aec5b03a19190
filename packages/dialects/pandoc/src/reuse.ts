import type {Reuse} from '@snekdown/core'
import type {Nodes} from 'mdast'
import {replacementsOf} from './read/replacements.ts'

export const reuse: Reuse = {
  isLocal: (node) =>
    !(node.type === 'code' && node.value.startsWith('!include ')) &&
    !isCaptionText(node) &&
    !(node.type === 'snekInlineMath' && node.value.startsWith('\\cite')) &&
    !(node.type === 'html' && /<script/i.test(node.value)),
  // A short form in plain text may stand for a citation or a reference.
  context: (run) => replacementsOf(run).size > 0 && Symbol(),
  attachesToNeighbour: (block) => block.type === 'paragraph' && isCaptionText(block.children[0]),
  prose: {
    // The markers of lists, such as `b)` and `iv.`, captions and includes.
    except: /^(?:(?:\w|[ivxlcdm]+|[IVXLCDM]+)[.)]|[Tt]able:|!include )/m,
    span: {
      marker: '$',
      // Within one line. A `$` inside `\text{}` would not end the formula.
      pattern: /\$(?! )(?:[^$\\`|\t\r\n]|\\(?!text|begin|end)[a-zA-Z{},])+(?<! )\$(?![\d$])/,
      toNode: ({value}) => ({
        type: 'snekInlineMath',
        notation: 'tex',
        lenient: true,
        display: false,
        value
      })
    }
  }
}

function isCaptionText(node: Nodes | undefined): boolean {
  return node?.type === 'text' && /^(?:table|listing):/i.test(node.value)
}
