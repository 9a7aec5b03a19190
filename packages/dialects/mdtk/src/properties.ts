import {coreRules, idsOf, mapAttributeUrls, type Run, type Site} from '@snekdown/core'
import {rules} from '@snekdown/dialect-shared'
import type {Nodes} from 'mdast'
import {assetUrl} from './assets.ts'
import type {Attribute} from './attributes.ts'

/** Attributes that only affect looks. Others can make reveal.js load or run something. */
const harmless =
  /^(?:class|id|title|lang|dir|width|height|align|style|data-(?:transition(?:-speed)?|fragment-index|background-color|auto-animate|id|visibility))$/

/** Give a node's element the attributes that an author wrote at a site. */
export function setAttributes(
  run: Run,
  node: Nodes,
  attributes: readonly Attribute[],
  site: Site
): void {
  node.data ??= {}
  node.data.hProperties ??= {}
  const properties = node.data.hProperties

  for (const [typed, value] of attributes) {
    const name = typed.toLowerCase()
    if (!/^[a-z][\w:.-]*$/.test(name)) {
      run.report(rules['directive-ignored'], `\`${typed}\` is no name for an attribute`, site)
    } else if (run.options.safe && !harmless.test(name)) {
      leaveOut(run, `The attribute \`${typed}\``, site)
    } else if (name === 'class') {
      // Classes of its own would replace the one that names the language.
      properties.className ??= node.type === 'code' && node.lang ? [`language-${node.lang}`] : []
      for (const word of value.match(/\S+/g) ?? []) properties.className.push(word)
    } else if (name === 'id') {
      properties.id = idsOf(run).claim(value, site)
    } else if (name === 'href') {
      properties.href = value
    } else if (value === '') {
      // For a switch such as `loop`, hast takes empty text to mean off.
      properties[name] = name === 'alt' || name === 'title' ? '' : true
    } else {
      properties[name] = mapAttributeUrls(name, value, (url) => assetUrl(run, url, site))
    }
  }
}

export function leaveOut(run: Run, what: string, site: Site): void {
  run.report(coreRules['content-unsafe'], `${what} is left out in safe mode`, site)
}
