import {load} from './data.ts'
import {closest, make} from './dom.ts'

const margin = 8

/** Show what a link leads to while the pointer rests on it, or while it has the keyboard's focus. */
export function startPreviews(main: HTMLElement, bar: HTMLElement): void {
  const id = 'snek-preview'
  const box = main.appendChild(make('div', {id, className: id, role: 'tooltip', hidden: true}))
  let contents: Map<string | undefined, string> | undefined
  let wanted: HTMLElement | undefined
  let shown: HTMLElement | undefined
  let timer: number | undefined

  async function show(link: HTMLElement | undefined): Promise<void> {
    contents ??= new Map(await load('previews'))
    if (link !== wanted || link === shown) return
    shown?.removeAttribute('aria-describedby')
    shown = link
    box.innerHTML = contents.get(link?.dataset.preview) ?? ''
    box.hidden = !box.innerHTML
    if (box.hidden) return
    link?.setAttribute('aria-describedby', id)
    box.scrollTop = 0
    place()
  }

  /** Below the link, or above it if there is more room. */
  function place(): void {
    if (box.hidden || !shown) return
    const {left, top, bottom} = shown.getBoundingClientRect()
    const above = top - bar.offsetHeight - 2 * margin
    const below = innerHeight - bottom - 2 * margin
    box.style.cssText = ''
    const isBelow = box.offsetHeight <= below || below >= above
    box.style.maxHeight = `${Math.min(box.offsetHeight, isBelow ? below : above)}px`
    const rightmost = document.documentElement.clientWidth - box.offsetWidth - margin
    box.style.left = `${Math.max(margin, Math.min(left - 3 * margin, rightmost))}px`
    box.style.top = `${isBelow ? bottom + margin : top - margin - box.offsetHeight}px`
    box.tabIndex = box.scrollHeight > box.clientHeight ? 0 : -1
  }

  /** The delay lets the pointer pass over a link, and travel from it to its preview. */
  function showAfter(delay: number, link?: HTMLElement): void {
    clearTimeout(timer)
    wanted = link
    if (link || shown) timer = window.setTimeout(show, delay, link)
  }

  const linkAt = (target: EventTarget | null): HTMLElement | undefined =>
    closest(target, `#${id}`) ? shown : closest(target, 'a[data-preview]')

  document.addEventListener('pointerover', ({target, pointerType}) => {
    const link = linkAt(target)
    if (pointerType === 'touch' || link === wanted) return
    // The browser's own tooltip would cover ours.
    link?.closest('.snek-cite')?.removeAttribute('title')
    link?.querySelector('abbr')?.removeAttribute('title')
    showAfter(link ? 150 : 250, link)
  })
  document.addEventListener('focusin', ({target}) => {
    if (closest(target, ':focus-visible')) showAfter(0, linkAt(target))
  })
  document.addEventListener('keydown', ({key}) => key === 'Escape' && showAfter(0))
  document.addEventListener('click', ({target}) => {
    if (closest(target, 'a') || !closest(target, `#${id}`)) showAfter(0)
  })
  box.addEventListener('load', place, true)
  addEventListener('scroll', place)
}
