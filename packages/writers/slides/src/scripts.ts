import {createHash} from 'node:crypto'
import type {Table} from '@snekdown/core'
import {element} from '@snekdown/prepare'
import type {Element} from 'hast'
import {revealFile} from './reveal.ts'

/**
 * Starts the deck. Links lead to the slide that holds their target, and a long slide scrolls.
 * reveal.js counts a third level of sections as slides that it never shows, so they become divs.
 */
const start = `
for (const section of document.querySelectorAll('.slides section section section')) {
  const part = document.createElement('div')
  for (const attribute of section.attributes) part.setAttributeNode(attribute.cloneNode())
  part.append(...section.childNodes)
  section.replaceWith(part)
}

const options = JSON.parse(document.currentScript.previousElementSibling.textContent)
Reveal.initialize({...options, plugins: window.RevealNotes ? [RevealNotes] : []})

function fit() {
  const slide = Reveal.getCurrentSlide()
  if (slide?.scrollHeight > Reveal.getComputedSlideSize().height + 4) slide.classList.add('snek-long')
}
for (const name of ['ready', 'slidechanged', 'fragmentshown']) Reveal.on(name, fit)
addEventListener('load', fit)

document.addEventListener('click', (event) => {
  const name = event.target.closest('.slides a[href^="#"]')?.getAttribute('href').slice(1)
  if (!name || name.startsWith('/')) return
  const target = document.getElementById(name) ?? document.getElementById(decodeURIComponent(name))
  const slide = target?.closest('.slides > section > section') ?? target?.closest('.slides > section')
  if (!slide) return
  event.preventDefault()
  event.stopPropagation()
  const {h, v} = Reveal.getIndices(slide)
  Reveal.slide(h, v ?? 0)
  if (slide.classList.contains('snek-long')) slide.scrollTop = target.offsetTop
}, true)
`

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
  const own = `{${start}}`
  const json = JSON.stringify(options).replaceAll('<', '\\u003c')
  const script = (code: string): Element => element('script', {}, [code])

  return {
    head: [...(isSafe ? [policyFor([...libraries, own])] : []), ...libraries.map(script)],
    foot: [element('script', {type: 'application/json'}, [json]), script(own)]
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
