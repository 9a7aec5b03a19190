import {hasDetails} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {element, takeElements} from '@snekdown/prepare'
import type {Element, ElementContent, Root} from 'hast'
import {basename, extname} from 'pathe'
import {makeAccessible, nameLists} from './accessibility.ts'
import {policyOf, scriptsOf} from './head.ts'
import {keepPunctuationWithMath} from './punctuation.ts'
import {userStyles} from './stylesheets.ts'
import {themeCss} from './themes/index.ts'

interface PageOptions {
  /** The format's own, after the theme. */
  css?: string
  /** What stands before the content. */
  beside?: Element[]
  /** It holds its stylesheets, and has no MathJax, whose shapes could not be selected as text. */
  isPrinted?: boolean
}

/** A whole page: metadata, the theme, the user's styles and the body. */
export async function pageAround(
  body: Root,
  document: PreparedDocument,
  {css = '', beside = [], isPrinted = false}: PageOptions = {}
): Promise<Root> {
  const {settings, locale: lang} = document
  const metadata = metadataOf(document, body)
  fitForPage(body, document)
  const content = body.children.filter((node): node is ElementContent => node.type !== 'doctype')
  const theme = element('style', {}, [themeCss(settings.get('style.theme')) + css])
  const head = [
    ...metadata,
    ...policyOf(document),
    theme,
    ...(await userStyles(document, {always: isPrinted})),
    ...(isPrinted ? [] : await scriptsOf(body, document))
  ]

  const html = element('html', {lang, dir: document.direction === 'rtl' ? 'rtl' : undefined}, [
    element('head', {}, head),
    element('body', {}, [...beside, element('main', {className: ['snek-page']}, content)])
  ])
  return {type: 'root', children: [{type: 'doctype'}, html]}
}

/** What a page's content needs, and a fragment does without. */
export function fitForPage(body: Root, document: PreparedDocument): void {
  keepPunctuationWithMath(body)
  makeAccessible(body)
  nameLists(body, document)
}

/** What the settings say, and the `meta` elements of a dialect, which are taken out of the body. */
export function metadataOf(document: PreparedDocument, body: Root): Element[] {
  const own = document.presentation.hasMeta ? takeElements(body, 'meta') : []
  const authors = document.authors
  const named = ['author', 'description', 'keywords'].flatMap((name) => {
    if (own.some(({properties}) => properties.name === name)) return []
    const values =
      name === 'author' && authors.some(hasDetails)
        ? authors.map((author) => author.name)
        : [document.settings.attribute(name)?.trim()]
    return values.flatMap((content) => (content ? element('meta', {name, content}) : []))
  })
  return [
    element('meta', {charSet: 'utf-8'}),
    element('meta', {name: 'viewport', content: 'width=device-width, initial-scale=1'}),
    element('title', {}, [document.title || basename(document.output, extname(document.output))]),
    ...named,
    ...own
  ]
}
