// The search button and its dialog.

import {data} from './data.ts'
import {closest, make} from './dom.ts'
import {addressOf, showFound} from './found.ts'
import {type Place, placesOf} from './matching.ts'
import {type Result, search} from './search-engine.ts'

const mostResults = 40
const excerptLength = 180

export function startSearch(bar: HTMLElement, main: HTMLElement): void {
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
  let latest: AsyncGenerator<Result[]> | undefined
  /** Whether Enter was pressed before the first result had come. */
  let wantsFirst = false
  bar.append(button)
  document.body.append(dialog)

  // Back opens the search again, on the page where a result was chosen.
  input.value = showFound(main) ?? history.state?.query ?? ''
  if (history.state?.query) open()

  function open(): void {
    dialog.showModal()
    input.select()
    void update()
  }

  async function update(): Promise<void> {
    const query = input.value
    const groups = search(query)
    latest = groups
    wantsFirst = false
    status.textContent = '…'
    list.replaceChildren()
    try {
      for await (const results of groups) {
        if (groups !== latest) return
        const shown = results.slice(0, mostResults - list.children.length)
        list.append(...shown.map((result) => resultItem(result, query)))
        if (wantsFirst) followFirst()
      }
      status.textContent = query.trim() && !list.firstChild ? words.nothing : ''
    } catch (error) {
      status.textContent = (error as Error).message
    }
  }

  function followFirst(): void {
    const link = list.querySelector('a')
    wantsFirst = !link
    if (dialog.open) link?.click()
  }

  input.oninput = update
  dialog.onclose = () => history.replaceState(null, '')
  dialog.onclick = ({target}) => {
    if (target === dialog) dialog.close()
    else if (closest(target, 'a')) history.replaceState({query: input.value}, '')
  }
  dialog.onkeydown = (event) => {
    if (event.isComposing) return
    const stops: HTMLElement[] = [input, ...list.querySelectorAll('a')]
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key]
    if (step) stops[stops.indexOf(event.target as HTMLElement) + step]?.focus()
    else if (event.key === 'Enter' && event.target === input) followFirst()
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

function resultItem(result: Result, query: string): HTMLElement {
  const {text, marks} = result
  const [title, chapter] = result.title ? [result.title, result.chapter] : [result.chapter, '']
  return make(
    'li',
    {},
    make(
      'a',
      {href: addressOf(result, query)},
      make('strong', {}, ...withMarks(title, placesOf(marks, title).places, [0, title.length])),
      make('small', {}, chapter),
      make('span', {}, ...excerptOf(text, marks))
    )
  )
}

/** Whole words around the best match. */
function excerptOf(text: string, marks: readonly string[]): (Node | string)[] {
  const {places, best: [first] = [0]} = placesOf(marks, text)
  const start = first > 50 ? first - 49 + text.slice(first - 50, first).indexOf(' ') : 0
  const shown = text.slice(start, start + excerptLength)
  const isCut = start + excerptLength < text.length
  const end = start + (isCut ? shown.replace(/ [^ ]{0,15}$/, '') : shown).length
  return [start > 0 ? '… ' : '', ...withMarks(text, places, [start, end]), isCut ? ' …' : '']
}

/** A part of a text, with its places marked. */
function withMarks(text: string, places: readonly Place[], [from, to]: Place): (Node | string)[] {
  let done = from
  const parts = places
    .filter(([start]) => start >= from && start < to)
    .flatMap(([start, end]) => {
      const before = text.slice(done, start)
      done = end
      return [before, make('mark', {}, text.slice(start, end))]
    })
  return [...parts, text.slice(done, to)]
}
