import {
  decodeUrl,
  type Extension,
  hintAmong,
  idsInHtml,
  isDrivePath,
  type Site
} from '@snekdown/core'
import {eachNode, idOf} from '@snekdown/model'
import type {Definition, Link} from 'mdast'
import {rules} from './rules.ts'

const topOfPage = /^#(?:top)?$/i

/** Warns of links to unknown ids. Hosts do not get it, since they add ids of their own. */
export const deadLinks: Extension = {
  name: 'dead-links',
  reuse: {},
  transform(run) {
    let known: {ids: Set<string>; unread: string[]} | undefined

    function collect(): {ids: Set<string>; unread: string[]} {
      const ids = new Set<string>()
      const unread: string[] = []
      eachNode(run.tree, (node) => {
        const id = idOf(node)
        if (id) ids.add(id)
        if (node.type === 'footnoteDefinition') ids.add(`user-content-fn-${node.identifier}`)
        if (node.type === 'html') unread.push(node.value)
      })
      return {ids, unread}
    }

    function check({type, url, position}: Link | Definition, site: Site): void {
      if (type === 'link' && isDrivePath(url)) {
        const reason = `No reader can follow a link to \`${url}\`. Give a path from this file, or a URL`
        run.report(rules['link-dead'], reason, site)
      }
      if (!url.startsWith('#') || topOfPage.test(url) || !position) return
      const id = decodeUrl(url.slice(1))
      known ??= collect()
      const {ids, unread} = known
      const isKnown = (): boolean => ids.has(id) || ids.has(url.slice(1))
      if (isKnown()) return
      // Raw HTML is tokenized only once a link leads to no node.
      for (const found of unread.splice(0).flatMap(idsInHtml)) ids.add(found)
      if (isKnown()) return
      const hint = hintAmong(run, id, () => ids)
      run.report(rules['link-dead'], `Nothing has the id \`${id}\`${hint}`, site)
    }

    return {finish: {link: check, definition: check}}
  }
}
