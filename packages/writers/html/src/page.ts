import type {Job} from '@snekdown/compiler'
import {
  authorsOf,
  directionOf,
  hasDetails,
  localeOf,
  presentationOf,
  type Run,
  titleOf
} from '@snekdown/core'
import {element, takeElements} from '@snekdown/prepare'
import type {Element, ElementContent, Root} from 'hast'
import {basename, extname} from 'pathe'
import {makeAccessible, nameLists} from './accessibility.ts'
import {policyOf, scriptsOf} from './head.ts'
import {keepPunctuationWithMath} from './punctuation.ts'
import {userStyles} from './stylesheets.ts'
import {themeCss} from './themes/index.ts'

/** A whole page: metadata, the theme, the user's styles, and the body with what stands `beside` it. */
export async function pageAround(
  body: Root,
  job: Job,
  formatCss = '',
  beside: Element[] = []
): Promise<Root> {
  const {settings} = job.run
  const metadata = metadataOf(job, body)
  fitForPage(body, job.run)
  const content = body.children.filter((node): node is ElementContent => node.type !== 'doctype')
  const theme = element('style', {}, [themeCss(settings.get('style.theme')) + formatCss])
  const head = [
    ...metadata,
    ...policyOf(job),
    theme,
    ...(await userStyles(job)),
    ...(await scriptsOf(body, job))
  ]
  const lang = localeOf(job.run)
  const html = element('html', {lang, dir: directionOf(lang) === 'rtl' ? 'rtl' : undefined}, [
    element('head', {}, head),
    element('body', {}, [...beside, element('main', {className: ['snek-page']}, content)])
  ])
  return {type: 'root', children: [{type: 'doctype'}, html]}
}

/** What a page's content needs, and a fragment does without. */
export function fitForPage(body: Root, run: Run): void {
  keepPunctuationWithMath(body)
  makeAccessible(body)
  nameLists(body, run)
}

/** What the settings say, and the `meta` elements of a dialect, which are taken out of the body. */
export function metadataOf({run, output}: Job, body: Root): Element[] {
  const own = presentationOf(run).hasMeta ? takeElements(body, 'meta') : []
  const authors = authorsOf(run)
  const named = ['author', 'description', 'keywords'].flatMap((name) => {
    if (own.some(({properties}) => properties.name === name)) return []
    const values =
      name === 'author' && authors.some(hasDetails)
        ? authors.map((author) => author.name)
        : [run.settings.attribute(name)?.trim()]
    return values.flatMap((content) => (content ? element('meta', {name, content}) : []))
  })
  return [
    element('meta', {charSet: 'utf-8'}),
    element('meta', {name: 'viewport', content: 'width=device-width, initial-scale=1'}),
    element('title', {}, [titleOf(run) || basename(output, extname(output))]),
    ...named,
    ...own
  ]
}
