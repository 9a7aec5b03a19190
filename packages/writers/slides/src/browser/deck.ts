// Starts the deck. Links lead to the slide that holds their target, and a long slide scrolls.

import type {RevealApi, RevealPluginFactory} from 'reveal.js'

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

for (const name of ['ready', 'slidechanged', 'fragmentshown']) Reveal.on(name, markIfLong)
addEventListener('load', markIfLong)
document.addEventListener('click', followLink, true)

function markIfLong(): void {
  const slide = Reveal.getCurrentSlide()
  if (slide && slide.scrollHeight > Reveal.getComputedSlideSize().height + 4) {
    slide.classList.add('snek-long')
  }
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
  if (slide.classList.contains('snek-long')) slide.scrollTop = target.offsetTop
}
