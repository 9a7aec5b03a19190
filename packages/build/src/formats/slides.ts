import {localeOf, presentationOf} from '@snekdown/core'
import type {Root, RootContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {publishedBodyOf} from '../html/body.ts'
import {element} from '../html/elements.ts'
import {metadataOf} from '../html/page.ts'
import {styleElement, userStyles} from '../html/stylesheets.ts'
import type {Job} from '../job.ts'
import {enlargeDiagrams} from '../slides/diagram-size.ts'
import {revealOptions} from '../slides/options.ts'
import {scriptsOf} from '../slides/scripts.ts'
import {slidesOf} from '../slides/split.ts'
import {deckCss} from '../slides/styles.ts'

/** A reveal.js deck that holds its own scripts and styles. */
export async function renderSlides(job: Job): Promise<string> {
  const {document, options} = job
  const body = await publishedBodyOf(job)
  enlargeDiagrams(body)
  const metadata = options.fragment ? [] : metadataOf(job, body)
  const slides = slidesOf(body, presentationOf(document).revealjs !== undefined)
  if (options.fragment) return serialise(slides)

  const {theme, ...passed} = revealOptions(job)
  const scripts = scriptsOf(passed, options.safe === true)
  const head = [
    ...metadata,
    ...scripts.head,
    styleElement(deckCss(document, theme)),
    ...(await userStyles(job))
  ]
  const deck = element('div', {className: ['reveal']}, [
    element('div', {className: ['slides']}, slides)
  ])
  const html = element('html', {lang: localeOf(document)}, [
    element('head', {}, head),
    element('body', {}, [deck, ...scripts.foot])
  ])
  return serialise([{type: 'doctype'}, html])
}

function serialise(children: RootContent[]): string {
  const tree: Root = {type: 'root', children}
  const characterReferences = {useNamedReferences: true}
  return `${toHtml(tree, {allowDangerousHtml: true, characterReferences})}\n`
}
