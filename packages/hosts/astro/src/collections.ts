import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join, normalize} from 'pathe'

/** `blog/[id].astro`, `blog/[...slug].astro` or `blog/[id]/index.astro`. */
const dynamicPage = /^([^[]*?)\/?\[[^/\]]+\](?:\/index)?\.astro$/

/** By the name of a collection, the folder of `pages` whose dynamic route renders its entries. */
export function collectionRoutes(pages: string): Map<string, string[]> {
  const names = existsSync(pages) ? readdirSync(pages, {recursive: true, encoding: 'utf8'}) : []
  const routes = new Map<string, string[]>()
  for (const name of names) {
    const [, folder] = dynamicPage.exec(normalize(name)) ?? []
    if (folder === undefined) continue
    const code = readFileSync(join(pages, name), 'utf8')
    const [, collection] = /\bgetCollection\(\s*['"`]([^'"`]+)/.exec(code) ?? []
    // A list of tags or a page of excerpts reads the collection too, but renders no entry.
    if (collection && /\brender\(/.test(code))
      routes.set(collection, folder.split('/').filter(Boolean))
  }
  return routes
}
