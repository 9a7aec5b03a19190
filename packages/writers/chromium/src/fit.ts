/**
 * Shrink tables and formulas that are wider than the text, for which the browser would shrink every
 * page. It runs in the browser, so it uses nothing outside itself.
 */
export async function fitToPage(): Promise<void> {
  /** Below this scale, a table first gives up its padding. */
  const comfortable = 0.8
  /** Longer than any number or word: a URL or a hash, which may be broken. */
  const unbroken = /\S{40,}/g
  const numeric = /^[\d\s.,:/%+\u2212\u2013e-]{1,24}$/i

  for (const cell of document.querySelectorAll<HTMLElement>('td, th')) {
    if (numeric.test(cell.textContent)) cell.style.whiteSpace = 'nowrap'
  }
  document.body.getBoundingClientRect()
  await document.fonts.ready

  const all = [...document.querySelectorAll<HTMLElement>('table, .snek-scroll > math')].filter(
    (element) => !element.parentElement?.closest('table')
  )
  const wide = all.filter((element) => scaleOf(element) < 1)
  const tooWide = wide.filter((one) => one.tagName === 'TABLE' && scaleOf(one) < comfortable)
  for (const table of tooWide) tighten(table)
  // All are measured before any changes, so that the page is laid out once.
  for (const [element, scale] of wide.map((one) => [one, scaleOf(one)] as const)) {
    if (scale < 1) element.style.zoom = String(scale * 0.98)
    // Rounding can leave a column a little narrower than its longest word.
    element.style.overflowWrap = 'normal'
  }

  function scaleOf(element: HTMLElement): number {
    let box = element.parentElement
    while (box && box.clientWidth === 0) box = box.parentElement
    const width = Math.max(element.scrollWidth, element.getBoundingClientRect().width)
    // The page is measured upright.
    const turned = Number(getComputedStyle(element).getPropertyValue('--snek-turned')) || 1
    const room = box ? box.clientWidth * turned : width
    return width > room + 1 ? room / width : 1
  }

  function tighten(table: HTMLElement): void {
    for (const cell of table.querySelectorAll<HTMLElement>('td, th')) {
      cell.style.paddingInline = '0.35em'
    }
    const walker = document.createTreeWalker(table, NodeFilter.SHOW_TEXT)
    const texts: Text[] = []
    while (walker.nextNode()) texts.push(walker.currentNode as Text)
    for (const text of texts) {
      if (text.parentElement instanceof HTMLElement) allowBreaks(text)
    }
  }

  function allowBreaks(text: Text): void {
    const piece = 12
    for (const {0: word, index} of [...text.data.matchAll(unbroken)].reverse()) {
      for (let end = word.length - piece; end > 0; end -= piece) {
        const isInsideCharacter = /[\udc00-\udfff]|\p{M}/u.test(word.charAt(end))
        if (!isInsideCharacter) text.splitText(index + end).before(document.createElement('wbr'))
      }
    }
  }
}
