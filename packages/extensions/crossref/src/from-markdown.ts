import {closes, opens} from '@snekdown/syntax-kit'
import type {Extension} from 'mdast-util-from-markdown'
import type {SnekReference} from './nodes.ts'

export const fromMarkdown: Extension = {
  canContainEols: ['snekReference'],
  enter: {
    snekReference: opens((value) => ({
      type: 'snekReference',
      key: value.slice(2, value.indexOf(']')),
      ...showIn(value),
      value,
      children: []
    }))
  },
  exit: {snekReference: closes}
}

function showIn(typed: string): Pick<SnekReference, 'show'> {
  const word = typed.slice(typed.indexOf(']') + 2, -1).toLowerCase()
  return typed.endsWith(']') && (word === 'number' || word === 'page') ? {show: word} : {}
}
