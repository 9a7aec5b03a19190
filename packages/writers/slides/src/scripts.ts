import {createHash} from 'node:crypto'
import type {Table} from '@snekdown/core'
import {element} from '@snekdown/prepare'
import type {Element} from 'hast'
import start from './browser/deck.ts?script'
import {revealFile} from './reveal.ts'

export interface Scripts {
  /** Before the content, whose own scripts may then use `Reveal`. */
  head: Element[]
  foot: Element[]
}

/**
 * A safe deck runs reveal.js and nothing else: its policy names our scripts by their hashes. It has
 * no speaker view, which is a second window with scripts of its own.
 */
export function scriptsOf(options: Table, isSafe: boolean): Scripts {
  const names = isSafe ? ['reveal.js'] : ['reveal.js', 'plugin/notes.js']
  // These would end the element early, or keep it from ending.
  const libraries = names.map((name) => revealFile(name).replace(/<(?=!--|\/script)/gi, '\\x3C'))
  const json = JSON.stringify(options).replaceAll('<', '\\u003c')
  const script = (code: string): Element => element('script', {}, [code])

  return {
    head: [...(isSafe ? [policyFor([...libraries, start])] : []), ...libraries.map(script)],
    foot: [element('script', {type: 'application/json'}, [json]), script(start)]
  }
}

function policyFor(scripts: readonly string[]): Element {
  const hashes = scripts.map(
    (code) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`
  )
  // `connect-src` is for the live preview.
  const content = `default-src 'none'; script-src ${hashes.join(' ')}; style-src 'unsafe-inline'; img-src data:; font-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'`
  return element('meta', {httpEquiv: ['Content-Security-Policy'], content})
}
