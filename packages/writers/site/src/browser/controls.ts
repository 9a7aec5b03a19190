// The switch between light and dark, the sidebar, and the buttons on code and headings.

import {followReader} from '@snekdown/writer-html/follow-reader'
import {data, load} from './data.ts'
import {closest, iconButton, make} from './dom.ts'

const {dataset} = document.documentElement
const systemIsDark = matchMedia('(prefers-color-scheme: dark)')
const themeKey = 'snekdown-theme'

function withStorage(action: (storage: Storage) => void): void {
  try {
    action(localStorage)
  } catch {
    // The browser forbids storage, so a choice lasts for one page.
  }
}

export function restoreTheme(): void {
  const address = new URL(location.href)
  const carried = address.searchParams.get(themeKey)
  if (carried) {
    address.searchParams.delete(themeKey)
    history.replaceState(history.state, '', address)
  }
  withStorage((storage) => {
    if (carried) storage.setItem(themeKey, carried)
    const theme = storage.getItem(themeKey)
    if (theme) dataset.theme = theme
  })
}

/** On a disk, Firefox gives each page a storage of its own, so a link carries the choice along. */
function carryTheme({target}: MouseEvent): void {
  const link = closest(target, 'a[href]')
  if (!(link instanceof HTMLAnchorElement) || !dataset.theme) return
  const address = new URL(link.href)
  const isPage = address.protocol === 'file:' && address.pathname.endsWith('.html')
  if (!isPage || (address.pathname === location.pathname && !address.search)) return
  address.searchParams.set(themeKey, dataset.theme)
  link.href = address.href
}

export function addThemeButton(bar: HTMLElement): void {
  const isDark = (): boolean => (dataset.theme ? dataset.theme === 'dark' : systemIsDark.matches)
  const button = iconButton('snek-theme', data.words.dark)
  const update = (): void => button.setAttribute('aria-pressed', String(isDark()))
  button.onclick = () => {
    const theme = isDark() ? 'light' : 'dark'
    dataset.theme = theme
    withStorage((storage) => storage.setItem(themeKey, theme))
    update()
  }
  document.addEventListener('click', carryTheme)
  systemIsDark.addEventListener('change', update)
  addEventListener('pageshow', () => {
    restoreTheme()
    update()
  })
  update()
  bar.append(button)
}

export async function startSidebar(nav: HTMLElement): Promise<void> {
  function reveal(): void {
    const box = nav.querySelector('[aria-current=page]')?.parentElement?.getBoundingClientRect()
    if (box && (box.top < 60 || box.bottom > innerHeight))
      nav.scrollTop += box.top - innerHeight / 4
  }
  nav.addEventListener('toggle', reveal)
  reveal()
  followReader(nav)

  // In a long book, the page holds only the chapters near it.
  const list = nav.querySelector<HTMLElement>(':scope > [data-end]')
  if (!list) return
  const chapters = await load('chapters')
  for (const item of list.querySelectorAll('.snek-more')) item.remove()
  list.insertAdjacentHTML('afterbegin', chapters.slice(0, Number(list.dataset.start)).join(''))
  list.insertAdjacentHTML('beforeend', chapters.slice(Number(list.dataset.end)).join(''))
  reveal()
}

export function addCopyButtons(main: HTMLElement): void {
  if (!navigator.clipboard) return
  for (const block of main.querySelectorAll('pre')) {
    const button = iconButton('snek-copy', data.words.copy)
    button.onclick = async () => {
      await navigator.clipboard.writeText(block.textContent.replace(/\n$/, ''))
      button.classList.add('snek-copied')
      setTimeout(() => button.classList.remove('snek-copied'), 1500)
    }
    const frame = make('div', {className: 'snek-code'})
    block.replaceWith(frame)
    frame.append(block, button)
  }
}

export function addSectionLinks(main: HTMLElement): void {
  const look = {
    className: 'snek-permalink',
    title: data.words.link,
    tabIndex: -1,
    ariaHidden: 'true'
  }
  for (const heading of main.querySelectorAll(':is(h2, h3, h4, h5, h6)[id]')) {
    heading.append(make('a', {href: `#${encodeURIComponent(heading.id)}`, ...look}))
  }
}
