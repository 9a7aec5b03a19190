import {crc32, deflateSync} from 'node:zlib'
import * as Viz from '@viz-js/viz'
import {DOMParser} from 'linkedom'
import {sizeOf, widthOf} from './measure.ts'

interface Pixels {
  width: number
  height: number
  data: Uint8ClampedArray
}

/** Give this thread the few parts of a browser's window that PlantUML uses. */
export function installWindow(): void {
  const page = new DOMParser().parseFromString('<svg/>', 'image/svg+xml')
  const graphviz = Viz.instance()
  Object.assign(page, {createProcessingInstruction: () => page.createTextNode('')})

  function createElementNS(namespace: string, name: string): object {
    const element = page.createElementNS(namespace, name, undefined)
    const getBBox = (): object => {
      const font = `${element.getAttribute('font-size')}px ${element.getAttribute('font-family')}`
      const size = sizeOf(font)
      return {x: 0, y: -0.9 * size, width: widthOf(element.textContent, font), height: 1.15 * size}
    }
    return Object.assign(element, {getBBox})
  }

  Object.assign(globalThis, {
    window: globalThis,
    Viz: {instance: () => graphviz},
    DOMParser,
    XMLSerializer: class {
      serializeToString = String
    },
    document: {
      body: page.documentElement,
      createElement: createCanvas,
      createElementNS,
      getElementById: () => null,
      importNode: (node: unknown) => node
    }
  })
}

/** PlantUML measures text on a canvas, and turns sprites into PNG with one. */
function createCanvas(): object {
  let picture: Pixels | undefined
  const context = {
    font: '',
    measureText: (text: string) => ({
      width: widthOf(text, context.font),
      actualBoundingBoxAscent: 0.92 * sizeOf(context.font),
      actualBoundingBoxDescent: 0.24 * sizeOf(context.font)
    }),
    createImageData: (width: number, height: number): Pixels => ({
      width,
      height,
      data: new Uint8ClampedArray(4 * width * height)
    }),
    putImageData(pixels: Pixels): void {
      picture = pixels
    }
  }
  return {
    getContext: () => context,
    toDataURL: () => `data:image/png;base64,${picture ? toPng(picture).toString('base64') : ''}`
  }
}

function toPng({width, height, data}: Pixels): Buffer {
  const word = (value: number): Buffer => Buffer.from(value.toString(16).padStart(8, '0'), 'hex')
  const chunk = (name: string, ...parts: Buffer[]): Buffer => {
    const body = Buffer.concat([Buffer.from(name), ...parts])
    return Buffer.concat([word(body.length - 4), body, word(crc32(body))])
  }
  const stride = 4 * width
  // Each row starts with a zero, for no filter.
  const rows = Buffer.alloc((stride + 1) * height)
  for (let row = 0; row < height; row++) {
    rows.set(data.subarray(row * stride, (row + 1) * stride), row * (stride + 1) + 1)
  }
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', word(width), word(height), Buffer.of(8, 6, 0, 0, 0)),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND')
  ])
}
