// A browser's own PDF viewer goes back to page one on a reload, so the preview has another.
import {readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'pathe'
import type {Asset} from './page-assets.ts'
import {builtEvent} from './preview-client.ts'

const libraryPath = '/.snekdown/pdfjs/'
const documentPath = '/.snekdown/document.pdf'

const style = `
body { margin: 0; padding: 8px 0; background: #525659 }
main > div { position: relative; width: min(100% - 32px, 900px); margin: 12px auto; background: #fff; box-shadow: 0 1px 6px #0008 }
main canvas, main a { position: absolute }
main canvas { inset: 0; width: 100%; height: 100% }
nav { position: fixed; z-index: 1; top: 8px; right: 8px; padding: 4px 10px; border-radius: 4px; background: #202124; font: 14px system-ui }
nav a { color: #fff }`

// Only pages near the window are drawn. After a build the sheets stay, and so does the scroll position.
const script = `
import {getDocument} from '${libraryPath}pdfjs.mjs'
const main = document.querySelector('main')
const near = new Set()
let pdf
let loading

const observer = new IntersectionObserver((entries) => {
  for (const {target, isIntersecting} of entries) {
    if (isIntersecting) near.add(target), draw(target)
    else near.delete(target), target.replaceChildren()
  }
}, {rootMargin: '50% 0px'})

async function draw(sheet) {
  const shown = pdf
  try {
    const page = await shown.getPage(Number(sheet.dataset.page))
    const size = page.getViewport({scale: 1})
    const viewport = page.getViewport({scale: (sheet.clientWidth * devicePixelRatio) / size.width})
    const canvas = Object.assign(document.createElement('canvas'), {width: viewport.width, height: viewport.height})
    await page.render({canvas, viewport}).promise
    const links = (await page.getAnnotations()).filter(({url, dest}) => url || dest)
    const {items} = await page.getTextContent()
    canvas.textContent = items.map(({str}) => str).join(' ')
    if (shown !== pdf || !near.has(sheet)) return
    sheet.style.aspectRatio = size.width / size.height
    sheet.replaceChildren(canvas, ...links.map((link) => linkOver(link, size)))
  } catch (error) {
    if (shown === pdf) throw error
  }
}

function linkOver({rect: [left, bottom, right, top], url, dest}, {width, height}) {
  const link = Object.assign(document.createElement('a'), url ? {href: url, target: '_blank'} : {href: '#'})
  const shares = [1 - top / height, 1 - right / width, bottom / height, left / width]
  link.style.inset = shares.map((share) => share * 100 + '%').join(' ')
  if (!url) link.onclick = (event) => (event.preventDefault(), goTo(dest, height))
  return link
}

async function goTo(dest, height) {
  const [page, , , y] = typeof dest === 'string' ? await pdf.getDestination(dest) : dest
  const sheet = main.children[await pdf.getPageIndex(page)]
  scrollTo(0, sheet.offsetTop + sheet.clientHeight * (1 - (y ?? height) / height))
}

async function load() {
  const response = fetch('${documentPath}')
  loading = response
  const task = getDocument({data: await (await response).arrayBuffer()})
  const fresh = await task.promise
  const {width, height} = (await fresh.getPage(1)).getViewport({scale: 1})
  if (loading !== response) return task.destroy()
  const old = pdf
  pdf = fresh
  while (main.children.length > pdf.numPages) {
    near.delete(main.lastChild)
    observer.unobserve(main.lastChild)
    main.lastChild.remove()
  }
  while (main.children.length < pdf.numPages) {
    const sheet = main.appendChild(document.createElement('div'))
    sheet.dataset.page = main.children.length
    observer.observe(sheet)
  }
  for (const sheet of main.children) sheet.style.aspectRatio = width / height
  near.forEach(draw)
  old?.loadingTask.destroy()
}

addEventListener('${builtEvent}', (event) => (event.preventDefault(), load()))
addEventListener('resize', () => near.forEach(draw))
addEventListener('pagehide', () => sessionStorage.setItem('snekdown-scroll', scrollY))
await load()
scrollTo(0, Number(sessionStorage.getItem('snekdown-scroll')))`

export const viewerPage = `<!doctype html><html lang="en"><head><title>Preview</title>
<meta name="viewport" content="width=device-width"><style>${style}</style></head>
<body><nav><a href="${documentPath}" target="_blank">Open the PDF</a></nav><main></main>
<script type="module">${script}</script></body></html>`

/** The PDF, and the files of PDF.js. */
export function viewerAssets(pdf: Uint8Array): Map<string, Asset> {
  const folder = dirname(createRequire(import.meta.url).resolve('unpdf/pdfjs'))
  const assets = new Map<string, Asset>([
    [documentPath, {type: 'application/pdf', read: () => pdf}]
  ])
  for (const name of readdirSync(folder).filter((file) => file.endsWith('.mjs'))) {
    assets.set(libraryPath + name, {
      type: 'text/javascript',
      read: () => readFileSync(join(folder, name))
    })
  }
  return assets
}
