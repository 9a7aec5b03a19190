// The search button and its dialog, and the marks on the page that a result leads to.

import {data} from './data.ts'
import {closest, make} from './dom.ts'
import {openIndex, placesOf, type Result, type Search, termsOf, unspaced} from './search-engine.ts'

const mostResults = 40
const excerptLength = 180

export function startSearch(bar: HTMLElement): void {
  const {words} = data
  const input = make('input', {
    type: 'search',
    placeholder: words.search,
    ariaLabel: words.search,
    autocomplete: 'off',
    spellcheck: false
  })
  const status = make('p', {role: 'status'})
  const list = make('ol')
  const dialog = make(
    'dialog',
    {className: 'snek-search', ariaLabel: words.search},
    input,
    status,
    list
  )
  const button = make(
    'button',
    {type: 'button', className: 'snek-search-button', ariaLabel: words.search, onclick: open},
    make('span', {}, words.search),
    make('kbd', {ariaHidden: 'true'}, '/')
  )
  let index: Promise<Search> | undefined
  bar.append(button)
  document.body.append(dialog)

  function open(): void {
    dialog.showModal()
    input.select()
    void update()
  }

  async function update(): Promise<void> {
    try {
      status.textContent = '…'
      index ??= openIndex()
      const results = (await index)(input.value)
      status.textContent = input.value.trim() && results.length === 0 ? words.nothing : ''
      list.replaceChildren(
        ...results.slice(0, mostResults).map((result) => resultItem(result, input.value))
      )
      list.scrollTop = 0
    } catch (error) {
      index = undefined
      status.textContent = (error as Error).message
    }
  }

  input.oninput = update
  dialog.onclick = ({target}) => (target === dialog || closest(target, 'a')) && dialog.close()
  dialog.onkeydown = (event) => {
    if (event.isComposing) return
    const stops: HTMLElement[] = [input, ...list.querySelectorAll('a')]
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key]
    if (step) stops[stops.indexOf(event.target as HTMLElement) + step]?.focus()
    else if (event.key === 'Enter' && event.target === input) stops[1]?.click()
    else if (event.key === 'Escape') dialog.close()
    else return
    event.preventDefault()
  }
  document.addEventListener('keydown', (event) => {
    const isTyping = closest(event.target, 'input, textarea, select, [contenteditable]')
    const isShortcut =
      event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/' && !isTyping
    if (!isShortcut || dialog.open) return
    event.preventDefault()
    open()
  })
}

function resultItem(
  {url, title, chapter, text, terms: matched}: Result,
  query: string
): HTMLElement {
  // A pair of characters may have matched by its first alone.
  const typed = termsOf(query, true).filter((term) => unspaced.test(term))
  const terms = [...typed, ...matched.filter((term) => !unspaced.test(term))].slice(0, 12)
  const link = new URL(url, location.href)
  link.searchParams.set('mark', terms.join(' '))

  const phrase = text.toLowerCase().indexOf(query.trim().toLowerCase())
  const first = phrase >= 0 ? phrase : (placesOf(terms, text)[0]?.[0] ?? 0)
  const lead = text.slice(Math.max(0, first - 50), first)
  const start = first > 50 ? first - lead.length + lead.indexOf(' ') + 1 : 0
  const shown = text.slice(start, start + excerptLength)
  const isCut = start + excerptLength < text.length
  const excerpt =
    (start > 0 ? '… ' : '') + (isCut ? `${shown.replace(/ [^ ]{0,15}$/, '')} …` : shown)
  return make(
    'li',
    {},
    make(
      'a',
      {href: link.href},
      make('strong', {}, ...withMarks(terms, title)),
      make('small', {}, chapter),
      make('span', {}, ...withMarks(terms, excerpt))
    )
  )
}

function withMarks(terms: readonly string[], text: string): (Node | string)[] {
  let end = 0
  const parts = placesOf(terms, text).flatMap((place) => {
    const before = text.slice(end, place[0])
    end = place[1]
    return [before, make('mark', {}, text.slice(...place))]
  })
  return [...parts, text.slice(end)]
}

/** After a search, highlights its words, and scrolls to the first one in the section that was chosen. */
export function markFound(main: HTMLElement): void {
  const terms = new URLSearchParams(location.search).get('mark')?.split(' ').filter(Boolean)
  if (!terms || !window.Highlight) return
  history.replaceState(history.state, '', location.href.replace(location.search, ''))
  const ranges: Range[] = []
  const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT)
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    for (const [start, end] of placesOf(terms, node.nodeValue ?? '')) {
      const range = new Range()
      range.setStart(node, start)
      range.setEnd(node, end)
      ranges.push(range)
    }
  }
  CSS.highlights.set('snek-found', new Highlight(...ranges))

  const section = document.getElementById(decodeURIComponent(location.hash.slice(1))) ?? main
  const first = ranges.find(
    (range) =>
      section.compareDocumentPosition(range.startContainer) & Node.DOCUMENT_POSITION_FOLLOWING
  )
  addEventListener('load', () =>
    requestAnimationFrame(() => {
      const top = first?.getBoundingClientRect().top ?? 0
      if (top > innerHeight * 0.8) scrollBy(0, top - innerHeight / 3)
    })
  )
}
