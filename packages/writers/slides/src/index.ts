import type {PreparedDocument, Writer} from '@snekdown/prepare'
import {element} from '@snekdown/prepare'
import {
  htmlCapabilities,
  metadataOf,
  publishedBodyOf,
  styleElement,
  userStyles
} from '@snekdown/writer-html/toolkit'
import type {Root, RootContent} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {enlargeDiagrams} from './diagram-size.ts'
import {revealOptions} from './options.ts'
import {scriptsOf} from './scripts.ts'
import {slidesOf} from './split.ts'
import {deckCss} from './styles.ts'
import {readTalkDivs} from './talk.ts'

/** A reveal.js deck that holds its own scripts and styles. */
export const slides: Writer = {capabilities: htmlCapabilities, write: renderSlides}

async function renderSlides(document: PreparedDocument): Promise<string> {
  const {fragment} = document
  const body = await publishedBodyOf(document)
  enlargeDiagrams(body)
  const metadata = fragment ? [] : metadataOf(document, body)
  readTalkDivs(body)
  const sections = slidesOf(body, document.presentation)
  if (fragment) return serialise(sections)

  const {theme, ...passed} = revealOptions(document)
  const scripts = scriptsOf(passed, document.isSafe)
  const head = [
    ...metadata,
    ...scripts.head,
    styleElement(deckCss(document, theme)),
    ...(await userStyles(document))
  ]
  const deck = element('div', {className: ['reveal']}, [
    element('div', {className: ['slides']}, sections)
  ])
  const html = element('html', {lang: document.locale}, [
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
