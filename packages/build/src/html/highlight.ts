import type {Root} from 'hast'
import type {Cache} from '../cache/cache.ts'
import {elementsNamed} from './elements.ts'

/** Colour the code blocks whose language is known. */
export async function highlightCode(tree: Root, _cache: Cache): Promise<void> {
  for (const {
    children: [code]
  } of elementsNamed(tree, 'pre')) {
    if (code?.type !== 'element' || code.tagName !== 'code') continue
    const [text] = code.children
    const language = /^language-([^,{]+)/.exec(String(code.properties.className))?.[1]
    if (!language || text?.type !== 'text') continue
    const {all, createLowlight} = await import('lowlight')
    lowlight ??= createLowlight(all)
    if (!lowlight.registered(language)) continue
    code.children = lowlight
      .highlight(language, text.value)
      .children.filter((node) => node.type !== 'doctype')
  }
}

let lowlight: ReturnType<typeof import('lowlight').createLowlight> | undefined
