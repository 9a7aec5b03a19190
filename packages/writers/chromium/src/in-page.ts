// These functions run in the browser, so each uses nothing outside itself.

export interface Heading {
  level: number
  text: string
  /** The name of its destination in the PDF. */
  destination: string
}

/** Show what a reader would click open, and put a link in place of a remote image that failed. */
export async function revealContent(): Promise<void> {
  for (const details of document.querySelectorAll('details')) details.open = true
  const images = [...document.images]
  for (const image of images) image.loading = 'eager'
  await Promise.allSettled(images.filter(({complete}) => !complete).map((image) => image.decode()))

  for (const image of images) {
    const url = image.getAttribute('src') ?? ''
    if (image.naturalWidth > 0 || !/^https?:/i.test(url)) continue
    const link = document.createElement(image.closest('a') ? 'span' : 'a')
    link.setAttribute('href', url)
    link.id = image.id
    link.textContent = (!image.closest('figure') && image.alt) || url
    image.replaceWith(link)
  }
}

/** What each frame, video or sound loads. */
export function mediaSources(selector: string): string[] {
  return Array.from(document.querySelectorAll(selector), (node) => {
    const source = node.hasAttribute('src') ? node : node.querySelector('source')
    return source?.getAttribute('src') ?? ''
  })
}

/** Put a link in place of each element that has one. */
export function linkMedia(selector: string, urls: (string | null)[]): void {
  for (const [index, node] of document.querySelectorAll(selector).entries()) {
    const href = urls[index]
    const {id} = node
    if (href)
      node.replaceWith(Object.assign(document.createElement('a'), {id, href, textContent: href}))
  }
}

/** Mark what is too short to split: code and tables across pages, `Table 2` across lines. */
export function markShort(): void {
  const short = [...document.querySelectorAll<HTMLElement>('pre, table, .snek-table')].filter(
    (block) =>
      block.offsetHeight < innerHeight * (block.matches('pre') ? 0.25 : 0.95) &&
      !block.parentElement?.closest('.snek-table')
  )
  const longestLabel = 15
  const labels = [...document.querySelectorAll('a.snek-ref')].filter(
    ({textContent}) => textContent.length <= longestLabel
  )
  for (const block of short) block.classList.add('snek-short')
  for (const label of labels) label.classList.add('snek-nowrap')
}

/**
 * Put `Table 2 (continued)` over the repeated head of each table that runs on. It is a row of the
 * head, which on the first page is cut off.
 */
export function markContinued(word: string): void {
  for (const figure of document.querySelectorAll('.snek-table:not(.snek-short)')) {
    const label = figure.querySelector(':scope > figcaption > .snek-label')?.textContent
    const table = figure.querySelector<HTMLTableElement>(':scope > .snek-scroll > table')
    if (!label || !table) continue
    const count = [...(table.rows[0]?.cells ?? [])].reduce((sum, {colSpan}) => sum + colSpan, 0)
    const cell = table.createTHead().insertRow(0).insertCell()
    cell.colSpan = count
    cell.appendChild(document.createElement('div')).textContent =
      `${label.replace(/\s*[:：]$/, '')} ${word}`
    cell.parentElement?.setAttribute('aria-hidden', 'true')
    table.parentElement?.classList.add('snek-runs-on')
  }
}

/** The browser makes every URL absolute, so a relative one travels behind `prefix`, as typed. */
export function markRelativeLinks(prefix: string): void {
  for (const link of document.querySelectorAll('a[href]')) {
    const url = link.getAttribute('href')?.trim() ?? ''
    if (url === '' || /^javascript:/i.test(url)) link.removeAttribute('href')
    else if (url.startsWith('//')) link.setAttribute('href', `https:${url}`)
    else if (!/^(?:#|[a-z][a-z\d+.-]*:)/i.test(url)) {
      link.setAttribute('href', prefix + encodeURIComponent(url))
    }
  }
}

/** List the headings and title pages. The browser records the place of what a link points at. */
export function markDestinations(): {headings: Heading[]; titlePages: string[]} {
  const links = document.body.appendChild(document.createElement('div'))
  links.style.display = 'none'
  const headings: Heading[] = []
  const titlePages: string[] = []
  const targets = document.querySelectorAll<HTMLElement>('h1, h2, h3, h4, h5, h6, .snek-titlepage')

  for (const [index, target] of targets.entries()) {
    target.id ||= `snek-destination-${index}`
    const link = links.appendChild(document.createElement('a'))
    link.href = `#${encodeURIComponent(target.id)}`
    const destination = link.hash.slice(1)
    if (target.matches('.snek-titlepage')) {
      titlePages.push(destination)
      continue
    }
    const copy = target.cloneNode(true) as HTMLElement
    for (const note of copy.querySelectorAll('sup.snek-cite, [data-footnote-ref], annotation')) {
      note.remove()
    }
    const text = copy.textContent.replace(/\s+/g, ' ').trim()
    if (text) headings.push({level: Number(target.tagName[1]), text, destination})
  }
  return {headings, titlePages}
}

/** Make room for a page number in each entry of the lists. Returns the entries' destinations. */
export function markEntries(): string[] {
  const links = document.querySelectorAll<HTMLAnchorElement>(
    'nav:is(.snek-toc, .snek-lof, .snek-lot, .snek-lol) a[href^="#"]'
  )
  return [...links].map((link) => {
    const title = document.createElement('span')
    const number = document.createElement('span')
    title.className = 'snek-entry-title'
    number.className = 'snek-entry-page'
    title.append(...link.childNodes)
    link.append(title, number)
    link.classList.add('snek-entry')
    return link.hash.slice(1)
  })
}

export function fillPageNumbers(numbers: string[]): void {
  for (const [index, slot] of document.querySelectorAll('.snek-entry-page').entries()) {
    slot.textContent = numbers[index] ?? ''
  }
}
