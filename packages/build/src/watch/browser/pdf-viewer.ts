// Draws the pages near the window. After a build the sheets stay, and so does the scroll position.

import type * as PdfJs from 'unpdf/pdfjs'
import {builtEvent, pdfLibraryPath, pdfPath} from '../preview-protocol.ts'

type Pdf = PdfJs.PDFDocumentProxy

interface Link {
  rect: [left: number, bottom: number, right: number, top: number]
  url?: string
  dest?: string | Destination
}
type Destination = [page: {num: number; gen: number}, fit: unknown, x: unknown, y?: number | null]

const scrollKey = 'snekdown-scroll'
const library: Promise<typeof PdfJs> = import(`${location.origin}${pdfLibraryPath}pdfjs.mjs`)
const main = document.body.appendChild(document.createElement('main'))
const sheets: HTMLElement[] = []
const near = new Set<HTMLElement>()
let current: Pdf | undefined
let loads = 0

const observer = new IntersectionObserver(
  (entries) => {
    for (const {target, isIntersecting} of entries) {
      const sheet = target as HTMLElement
      if (isIntersecting) {
        near.add(sheet)
        void draw(sheet)
      } else {
        near.delete(sheet)
        sheet.replaceChildren()
      }
    }
  },
  {rootMargin: '50% 0px'}
)

addEventListener(builtEvent, (event) => {
  event.preventDefault()
  void load()
})
addEventListener('resize', () => near.forEach(draw))
addEventListener('pagehide', () => sessionStorage.setItem(scrollKey, String(scrollY)))
void load().then(() => scrollTo(0, Number(sessionStorage.getItem(scrollKey))))

async function load(): Promise<void> {
  const number = ++loads
  const task = (await library).getDocument({data: await (await fetch(pdfPath)).arrayBuffer()})
  const pdf = await task.promise
  const {width, height} = (await pdf.getPage(1)).getViewport({scale: 1})
  if (number !== loads) return task.destroy()
  const old = current
  current = pdf
  for (const sheet of sheets.splice(pdf.numPages)) {
    near.delete(sheet)
    observer.unobserve(sheet)
    sheet.remove()
  }
  while (sheets.length < pdf.numPages) {
    const sheet = main.appendChild(document.createElement('div'))
    sheet.dataset.page = String(sheets.push(sheet))
    observer.observe(sheet)
  }
  for (const sheet of sheets) sheet.style.aspectRatio = String(width / height)
  near.forEach(draw)
  await old?.loadingTask.destroy()
}

async function draw(sheet: HTMLElement): Promise<void> {
  const pdf = current
  if (!pdf) return
  try {
    const page = await pdf.getPage(Number(sheet.dataset.page))
    const size = page.getViewport({scale: 1})
    const viewport = page.getViewport({scale: (sheet.clientWidth * devicePixelRatio) / size.width})
    const {width, height} = viewport
    const canvas = Object.assign(document.createElement('canvas'), {width, height})
    await page.render({canvas, viewport}).promise
    const links = ((await page.getAnnotations()) as Link[]).filter(({url, dest}) => url || dest)
    const {items} = await page.getTextContent()
    canvas.textContent = items.map((item) => ('str' in item ? item.str : '')).join(' ')
    if (pdf !== current || !near.has(sheet)) return
    sheet.style.aspectRatio = String(size.width / size.height)
    sheet.replaceChildren(canvas, ...links.map((link) => anchorFor(link, pdf, size)))
  } catch (error) {
    // A newer build has closed this document.
    if (pdf === current) throw error
  }
}

function anchorFor(
  {rect: [left, bottom, right, top], url, dest}: Link,
  pdf: Pdf,
  {width, height}: {width: number; height: number}
): HTMLElement {
  const anchor = document.createElement('a')
  const shares = [1 - top / height, 1 - right / width, bottom / height, left / width]
  anchor.style.inset = shares.map((share) => `${share * 100}%`).join(' ')
  if (url) return Object.assign(anchor, {href: url, target: '_blank'})

  anchor.href = '#'
  anchor.onclick = async (event) => {
    event.preventDefault()
    const found = typeof dest === 'string' ? await pdf.getDestination(dest) : dest
    const [page, , , y] = found as Destination
    const sheet = sheets[await pdf.getPageIndex(page)]
    if (sheet) scrollTo(0, sheet.offsetTop + sheet.clientHeight * (1 - (y ?? height) / height))
  }
  return anchor
}
