import {platform} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {eachHast, element, elementsNamed, mathJaxScript} from '@snekdown/prepare'
import type {Element, Root} from 'hast'
import {rules} from './rules.ts'

const link = 'https://cdn.jsdelivr.net/npm/mathjax@4/mml-svg.js'
const setting = 'features.include_mathjax'

/** The scripts that typeset a page's math. */
export async function mathJaxScripts(body: Root, document: PreparedDocument): Promise<Element[]> {
  const characters = charactersInMath(body)
  if (characters === undefined) return []
  alignCells(body)
  if (!document.embeds) return [element('script', {src: link, defer: true})]

  const script = await mathJaxScript(document, characters)
  if (script === undefined) {
    const command = platform.installCommand('mathjax@4')
    const reason = `The page keeps plain MathML. To embed MathJax, run \`${command}\``
    document.report(rules['mathjax-missing'], reason, document.settings.siteOf(setting))
    return []
  }
  return [element('script', {}, [script])]
}

/** Browsers align a formula's columns by CSS, and MathJax by an attribute. */
function alignCells(body: Root): void {
  for (const {properties} of elementsNamed(body, 'mtd')) {
    properties.columnalign ??= /text-align:(left|right)/.exec(String(properties.style))?.[1]
  }
}

/** Those beyond ASCII, sorted. Nothing if there is no math. */
function charactersInMath(body: Root): string | undefined {
  const texts = elementsNamed(body, 'math').map((math) => {
    let text = ''
    eachHast(math, (node) => {
      if (node.type === 'text') text += node.value
    })
    return text
  })
  if (texts.length === 0) return undefined
  return [...new Set(texts.join('').replace(/[\0-\x7f]/g, ''))].sort().join('')
}
