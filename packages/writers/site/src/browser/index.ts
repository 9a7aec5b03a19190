// The script of every page. All that it adds is extra: the pages can be read without it.

import {
  addCopyButtons,
  addSectionLinks,
  addThemeButton,
  restoreTheme,
  startSidebar
} from './controls.ts'
import {startPreviews} from './previews.ts'
import {startSearch} from './search-dialog.ts'

restoreTheme()
addEventListener('DOMContentLoaded', () => {
  const bar = document.querySelector<HTMLElement>('.snek-bar')
  const nav = document.querySelector<HTMLElement>('.snek-sidebar')
  const main = document.querySelector('main')
  if (!bar || !main) return
  // Before the search, whose highlights would not follow a block of code into its frame.
  addCopyButtons(main)
  addSectionLinks(main)
  startSearch(bar, main)
  addThemeButton(bar)
  if (nav) void startSidebar(nav)
  startPreviews(main, bar)
})
