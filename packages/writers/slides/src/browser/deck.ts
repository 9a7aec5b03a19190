// Starts the deck. Links lead to the slide that holds their target, and each slide fits or scrolls.

import type {RevealApi, RevealPluginFactory} from 'reveal.js'
import {fitSlide, fitWideBlocks, scrollingClass, scrollSlide} from './fit.ts'

declare const Reveal: RevealApi
declare const RevealNotes: RevealPluginFactory | undefined

// reveal.js counts a third level of sections as slides that it never shows, so they become divs.
for (const section of document.querySelectorAll('.slides section section section')) {
  const part = document.createElement('div')
  for (const attribute of section.attributes) part.setAttributeNode(attribute.cloneNode() as Attr)
  part.append(...section.childNodes)
  section.replaceWith(part)
}

const options = JSON.parse(document.currentScript?.previousElementSibling?.textContent ?? '{}')
Reveal.initialize({...options, plugins: typeof RevealNotes === 'undefined' ? [] : [RevealNotes]})

/** For each key that moves on or back, its direction. */
const steps: Record<string, number> = {
  ArrowRight: options.rtl ? -1 : 1,
  ArrowLeft: options.rtl ? 1 : -1,
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 1,
  PageUp: -1,
  ' ': 1
}

for (const name of ['ready', 'slidechanged', 'fragmentshown']) Reveal.on(name, fit)
Reveal.on('fragmentshown', followFragment)
Reveal.on('pdf-ready', () => Reveal.getSlides().forEach(fitWideBlocks))
// Images and fonts change a slide's size when they arrive.
document.addEventListener('load', fit, true)
document.fonts.addEventListener('loadingdone', fit)
document.addEventListener('click', followLink, true)
document.addEventListener('keydown', scrollByKey, true)

function fit(): void {
  const slide = Reveal.isReady() && Reveal.getConfig().view !== 'print' && Reveal.getCurrentSlide()
  if (slide) fitSlide(slide, Reveal.getComputedSlideSize())
}

function followFragment(): void {
  const slide = Reveal.getCurrentSlide()
  if (slide.classList.contains(scrollingClass))
    slide.querySelector('.current-fragment')?.scrollIntoView({block: 'nearest'})
}

/** A key shows the rest of a slide before it leaves it. */
function scrollByKey(event: KeyboardEvent): void {
  const {key, shiftKey, altKey, ctrlKey, metaKey, target} = event
  const slide = Reveal.getCurrentSlide()
  const step = (steps[key] ?? 0) * (shiftKey && key === ' ' ? -1 : 1)
  const isTyping = (target as Element).closest('input, textarea, select, [contenteditable]')
  if (!step || altKey || ctrlKey || metaKey || isTyping || Reveal.isOverview()) return
  const hasFragment = Reveal.availableFragments()[step > 0 ? 'next' : 'prev']
  if (hasFragment || !slide?.classList.contains(scrollingClass)) return
  if (!scrollSlide(slide, step, key === 'ArrowDown' || key === 'ArrowUp')) return
  event.preventDefault()
  event.stopPropagation()
}

function followLink(event: MouseEvent): void {
  const link = (event.target as Element).closest('.slides a[href^="#"]')
  const name = link?.getAttribute('href')?.slice(1)
  if (!name || name.startsWith('/')) return
  const target = document.getElementById(name) ?? document.getElementById(decodeURIComponent(name))
  const slide =
    target?.closest<HTMLElement>('.slides > section > section') ??
    target?.closest<HTMLElement>('.slides > section')
  if (!target || !slide) return
  event.preventDefault()
  event.stopPropagation()
  const {h, v} = Reveal.getIndices(slide)
  Reveal.slide(h, v ?? 0)
  if (slide.classList.contains(scrollingClass)) target.scrollIntoView({block: 'nearest'})
}
