import type {Job} from '@snekdown/compiler'
import {localeOf, presentationOf} from '@snekdown/core'
import {element} from '@snekdown/prepare'
import {metadataOf, publishedBodyOf, styleElement, userStyles} from '@snekdown/writer-html/toolkit'
import type {Root, RootContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {enlargeDiagrams} from './diagram-size.ts'
import {revealOptions} from './options.ts'
import {scriptsOf} from './scripts.ts'
import {slidesOf} from './split.ts'
import {deckCss} from './styles.ts'

/** A reveal.js deck that holds its own scripts and styles. */
export async function renderSlides(job: Job): Promise<string> {
  const {run, fragment} = job
  const body = await publishedBodyOf(job)
  enlargeDiagrams(body)
  const metadata = fragment ? [] : metadataOf(job, body)
  const slides = slidesOf(body, presentationOf(run).revealjs !== undefined)
  if (fragment) return serialise(slides)

  const {theme, ...passed} = revealOptions(job)
  const scripts = scriptsOf(passed, run.options.safe === true)
  const head = [
    ...metadata,
    ...scripts.head,
    styleElement(deckCss(run, theme)),
    ...(await userStyles(job))
  ]
  const deck = element('div', {className: ['reveal']}, [
    element('div', {className: ['slides']}, slides)
  ])
  const html = element('html', {lang: localeOf(run)}, [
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
