import {localeOf, titleOf} from '@snekdown/core'
import type {Element, ElementContent, Root} from 'hast'
import {basename, extname} from 'pathe'
import type {Job} from '../job.ts'
import {themeCss} from '../themes/index.ts'
import {makeAccessible} from './accessibility.ts'
import {directionOf} from './direction.ts'
import {element} from './elements.ts'
import {policyOf, scriptsOf} from './head.ts'
import {userStyles} from './stylesheets.ts'

/** A whole page: metadata, the theme, the user's styles and the body. */
export async function pageAround(body: Root, job: Job, formatCss = ''): Promise<Root> {
  const {settings} = job.document
  makeAccessible(body)
  const content = body.children.filter((node): node is ElementContent => node.type !== 'doctype')
  const theme = element('style', {}, [themeCss(settings.get('style.theme')) + formatCss])
  const head = [
    ...metadataOf(job),
    ...policyOf(job),
    theme,
    ...(await userStyles(job)),
    ...(await scriptsOf(body, job))
  ]
  const lang = localeOf(job.document)
  const html = element('html', {lang, dir: directionOf(lang) === 'rtl' ? 'rtl' : undefined}, [
    element('head', {}, head),
    element('body', {}, [element('main', {className: ['snek-page']}, content)])
  ])
  return {type: 'root', children: [{type: 'doctype'}, html]}
}

export function metadataOf({document, output}: Job): Element[] {
  const named = ['author', 'description', 'keywords'].flatMap((name) => {
    const content = document.settings.attribute(name)?.trim()
    return content ? [element('meta', {name, content})] : []
  })
  return [
    element('meta', {charSet: 'utf-8'}),
    element('meta', {name: 'viewport', content: 'width=device-width, initial-scale=1'}),
    element('title', {}, [titleOf(document) || basename(output, extname(output))]),
    ...named
  ]
}
