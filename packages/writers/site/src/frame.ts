import {directionOf} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {element} from '@snekdown/prepare'
import {serialize, themes} from '@snekdown/writer-html/toolkit'
import type {Element} from 'hast'
import type {Navigation} from './navigation.ts'
import {homeFile, type Page} from './pages.ts'
import {textOf} from './text.ts'
import type {Words} from './words.ts'

/** What all pages of a site have in common. */
export interface Frame {
  title: string
  words: Words
  head: Element[]
  navigation: Navigation
  footers: Element[]
}

/** A function that writes a page with the bar, the sidebar and the links to its neighbours. */
export function pageWriter(
  document: PreparedDocument,
  frame: Frame
): (page: Page, index: number) => string {
  const {title, words, head, navigation, footers} = frame
  const sidebarId = document.uniqueId('snek-sidebar')
  const mainId = document.uniqueId('snek-text')
  const lang = document.locale
  const root = {
    lang,
    dir: directionOf(lang) === 'rtl' ? 'rtl' : undefined,
    dataTheme: themes[document.settings.get('style.theme')].scheme === 'dark' ? 'dark' : undefined
  }
  const menu = {type: 'button', className: ['snek-menu'], popoverTarget: sidebarId}
  const bar = element('header', {className: ['snek-bar']}, [
    element('a', {href: `#${mainId}`, className: ['snek-skip']}, [words.skip]),
    element('button', {...menu, ariaLabel: words.contents}),
    element('a', {href: homeFile, className: ['snek-home']}, [title])
  ])
  const sidebar = {id: sidebarId, className: ['snek-sidebar'], popover: 'auto'}

  return (page, index) => {
    const own = index > 0 && page.heading ? textOf(page.heading) : ''
    const pageTitle = element('title', {}, [own ? `${own} – ${title}` : title])
    const html = element('html', root, [
      element(
        'head',
        {},
        head.map((node) => (node.tagName === 'title' ? pageTitle : node))
      ),
      element('body', {}, [
        bar,
        element('nav', {...sidebar, ariaLabel: words.contents}, [navigation.sidebarList(page)]),
        {...page.main, properties: {...page.main.properties, id: mainId}},
        ...navigation.previousAndNext(index),
        ...footers
      ])
    ])
    return `${serialize({type: 'root', children: [{type: 'doctype'}, html]})}\n`
  }
}
