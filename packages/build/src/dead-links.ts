import {decodeUrl, type Extension, eachNode, hintAmong, type Site} from '@snekdown/core'
import type {Definition, Link} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {rules} from './rules.ts'

const topOfPage = /^#(?:top)?$/i

/** Only a standalone build knows every id of its page. */
export const deadLinks: Extension = {
  name: 'dead-links',
  transform(document) {
    let ids: Set<string> | undefined

    function collectIds(): Set<string> {
      const found = new Set<string>()
      eachNode(document.tree, (node) => {
        if (node.data?.hProperties?.id) found.add(String(node.data.hProperties.id))
        if (node.type === 'footnoteDefinition') found.add(`user-content-fn-${node.identifier}`)
        if (node.type !== 'html') return
        const tags = node.value.match(/<[a-z](?:"[^"]*"|[^<>"])*/gi)?.join('') ?? ''
        for (const match of tags.matchAll(
          /\s(?:id|name)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi
        )) {
          const typed = match[1] ?? match[2] ?? match[3] ?? ''
          found.add(typed).add(decodeString(typed))
        }
      })
      return found
    }

    function check({url, position}: Link | Definition, site: Site): void {
      if (!url.startsWith('#') || topOfPage.test(url) || !position) return
      const id = decodeUrl(url.slice(1))
      ids ??= collectIds()
      if (ids.has(id) || ids.has(url.slice(1))) return
      const hint = hintAmong(document, id, () => ids ?? [])
      document.report(rules['link-dead'], `Nothing has the id \`${id}\`${hint}`, site)
    }

    return {finish: {link: check, definition: check}}
  }
}
