// A browser's own PDF viewer goes back to page one on a reload, so the preview has another.
import {readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'pathe'
import script from './browser/pdf-viewer.ts?script'
import type {Asset} from './page-assets.ts'
import {pdfLibraryPath, pdfPath} from './preview-protocol.ts'

const style = `
body { margin: 0; padding: 8px 0; background: #525659 }
main > div { position: relative; width: min(100% - 32px, 900px); margin: 12px auto; background: #fff; box-shadow: 0 1px 6px #0008 }
main canvas, main a { position: absolute }
main canvas { inset: 0; width: 100%; height: 100% }
nav { position: fixed; z-index: 1; top: 8px; right: 8px; padding: 4px 10px; border-radius: 4px; background: #202124; font: 14px system-ui }
nav a { color: #fff }`

export const viewerPage = `<!doctype html><html lang="en"><head><title>Preview</title>
<meta name="viewport" content="width=device-width"><style>${style}</style></head>
<body><nav><a href="${pdfPath}" target="_blank">Open the PDF</a></nav>
<script type="module">${script}</script></body></html>`

/** The PDF, and the files of PDF.js. */
export function viewerAssets(pdf: Uint8Array): Map<string, Asset> {
  const folder = dirname(createRequire(import.meta.url).resolve('unpdf/pdfjs'))
  const assets = new Map<string, Asset>([[pdfPath, {type: 'application/pdf', read: () => pdf}]])
  for (const name of readdirSync(folder).filter((file) => file.endsWith('.mjs'))) {
    assets.set(pdfLibraryPath + name, {
      type: 'text/javascript',
      read: () => readFileSync(join(folder, name))
    })
  }
  return assets
}
