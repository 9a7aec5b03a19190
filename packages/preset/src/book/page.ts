import {
  decodeUrl,
  idsIn,
  inlineElement,
  isRelativeUrl,
  mapHtmlUrls,
  type Run,
  resolve,
  splitUrl,
  urlFrom
} from '@snekdown/core'
import {Modules} from '@snekdown/imports/toolkit'
import {clone, eachNode, isParent, linkTo, setChildren} from '@snekdown/model'
import {lowerForHost} from '@snekdown/plugin'
import type {Link, Parents, RootContent} from 'mdast'
import type {Book} from './book.ts'
import {type Part, urlOfId} from './layout.ts'

/**
 * Replace the content of a page's tree by its part of the book. A heading that was made of a title
 * in the front matter is left out, unless `showsTitle`, since the host shows that title itself.
 */
export function fillPage(
  run: Run,
  book: Book,
  part: Part,
  {showsTitle, isMdx}: {showsTitle: boolean; isMdx: boolean}
): void {
  const {tree} = run
  const isShown = (node: RootContent): boolean => showsTitle || node !== part.title
  const frontMatter = tree.children.slice(0, 1).filter(({type}) => /^(?:yaml|toml)$/.test(type))
  const content = part.nodes.filter(isShown)
  const ownIds = idsIn(content)

  const statements = statementsOf(run, book, part)
  tree.children = clone(content)
  eachNode(tree, (node) => {
    if (node.id) node.id = book.localIds.get(node.id) ?? node.id
    if (isParent(node)) inlineDefinitions(node, book)
    if ((node.type === 'snekRef' || node.type === 'snekTermUse') && node.target) {
      node.url = destination(linkTo(node.target, []).url)
    }
  })
  const resolved = {...tree}
  lowerForHost(book.run, isMdx, tree)
  // remark-stringify writes the resolved nodes. The two trees share the nodes that were not lowered.
  const relinked = new Set<RootContent>()
  relink(tree)
  relink(resolved)
  tree.children.unshift(...frontMatter, ...statements)

  function relink(parent: Parents): void {
    const children: RootContent[] = parent.children
    for (const [index, node] of children.entries()) {
      if (relinked.has(node)) continue
      relinked.add(node)
      if (isParent(node)) relink(node)
      if (node.type === 'image') node.url = fromPage(node.url)
      else if (node.type === 'html') {
        node.value = mapHtmlUrls(node.value, ({url, attribute}) =>
          attribute === 'href' ? (destination(url) ?? url) : fromPage(url)
        )
      } else if (node.type === 'link') {
        const url = destination(node.url)
        if (url === undefined) children[index] = unlinked(node)
        else node.url = url
      }
    }
  }

  /** Where a link of the book leads in the site. Nothing if its target is on no page. */
  function destination(url: string): string | undefined {
    if (!url.startsWith('#')) {
      const page = isRelativeUrl(url) ? book.parts.get(fileOf(url)) : undefined
      return page?.url === undefined ? fromPage(url) : page.url + splitUrl(url)[1]
    }
    const id = decodeUrl(url.slice(1))
    if (!book.ids.has(id)) return url
    const isHere = ownIds.has(id) && book.pages.get(id)?.title?.id !== id
    return isHere ? linkTo(book.localIds.get(id) ?? id, []).url : urlOfId(book, id)
  }

  /** The book's relative URLs start from the book's folder. */
  function fromPage(url: string): string {
    if (!isRelativeUrl(url) || run.folder === book.run.folder) return url
    const [path, suffix] = splitUrl(url)
    return urlFrom(run.folder, fileOf(url)) + (path.endsWith('/') ? '/' : '') + suffix
  }

  function fileOf(url: string): string {
    return resolve(book.run.folder, decodeUrl(splitUrl(url)[0]))
  }
}

/** The page's own `import` and `export` statements, then those of the files that it imports. */
function statementsOf(run: Run, {parser}: Book, part: Part): RootContent[] {
  const typedIn = (path: string | undefined): RootContent[] =>
    clone(parser.statements.get(path) ?? [])
  const own = typedIn(part.source.path)
  run.tree.children = own
  const modules = new Modules(run)
  for (const source of part.imports) {
    modules.takeFrom({type: 'root', children: typedIn(source.path)}, source)
  }
  return [...own, ...modules.hoisted]
}

/** A label may be defined on another page, so `[text][label]` becomes a link with its URL. */
function inlineDefinitions(parent: Parents, {definitions}: Book): void {
  const children: RootContent[] = parent.children
  const inlined = children.flatMap((node): RootContent[] => {
    if (node.type === 'definition') return []
    if (node.type !== 'linkReference' && node.type !== 'imageReference') return [node]
    const {url, title} = definitions.get(node.identifier) ?? {}
    if (url === undefined) return [node]
    return [
      node.type === 'linkReference'
        ? {...node, type: 'link', url, title}
        : {...node, type: 'image', url, title}
    ]
  })
  setChildren(parent, inlined)
}

function unlinked({children, data, position}: Link): RootContent {
  return {...inlineElement('span', {...data?.hProperties}, children), position}
}
