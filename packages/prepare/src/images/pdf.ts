import {resolve} from 'node:path'
import {NodeCompiler} from '@myriaddreamin/typst-ts-node-compiler'
import {pixelsPerPoint} from './pixels.ts'

/** Typst is given this one file and a fixed source, so it reads nothing from the disk. */
const workspace = resolve('/snekdown-figure')

let compiler: NodeCompiler | undefined

/** A page of a PDF as an SVG of the same size, on white paper. */
export function pdfToSvg(pdf: Buffer, number: number): string {
  compiler ??= NodeCompiler.create({workspace})
  compiler.mapShadow(resolve(workspace, 'figure.pdf'), pdf)
  const outcome = compiler.compile({mainFileContent: `#image("/figure.pdf", page: ${number})`})
  const page = outcome.result ? compiler.plainSvg(outcome.result) : ''
  compiler.evictCache(0)
  // Typst's page holds the figure as an SVG of its own.
  const figure = /data:image\/svg\+xml;base64,([^"]+)/.exec(page)?.[1]
  if (!figure) throw new Error('it is damaged or has a password')
  return Buffer.from(figure, 'base64')
    .toString()
    .replace(/ width="([\d.]+)" height="([\d.]+)"/, (_, ...sides: string[]) => {
      const [width, height] = sides.map((points) => (Number(points) * pixelsPerPoint).toFixed(2))
      return ` width="${width}" height="${height}" style="background:#fff"`
    })
}

const onePicture = (fonts: readonly string[]): string => `#set document(date: none)
#set text(font: (${[...fonts, 'Libertinus Serif'].map((name) => JSON.stringify(name))},))
#set page(width: auto, height: auto, margin: 0pt, fill: none)
#image("/figure.svg")`

/** An SVG as a PDF of one page, with its shapes and its text. */
export function svgToPdf(svg: Buffer, fonts: readonly string[] = []): Buffer {
  compiler ??= NodeCompiler.create({workspace})
  compiler.mapShadow(resolve(workspace, 'figure.svg'), svg)
  const {result} = compiler.compile({mainFileContent: onePicture(fonts)})
  const pdf = result && compiler.pdf(result, {pdfTags: false})
  compiler.evictCache(0)
  if (!pdf) throw new Error('it is damaged')
  return pdf
}
