import type {Filters} from '@snekdown/model'
import type {Pixels} from './pixels.ts'

type Triple = [number, number, number]

/** How much red, green and blue add to lightness. */
const luma: Triple = [0.2126, 0.7152, 0.0722]

/** Change the pixels in place. Each step clamps its result, and alpha stays as it is. */
export function applyFilters(pixels: Pixels, filters: Filters): Pixels {
  const {brightness, contrast, huerotate, grayscale, invert} = filters
  if (brightness) mapChannels(pixels, (value) => value + brightness)
  if (contrast) mapChannels(pixels, (value) => (value - 127.5) * (1 + contrast / 100) + 127.5)
  if (huerotate) mixChannels(pixels, hueMatrix(huerotate))
  if (grayscale) mixChannels(pixels, [luma, luma, luma])
  if (invert) mapChannels(pixels, (value) => 255 - value)
  return pixels
}

function mapChannels({data, channels}: Pixels, change: (value: number) => number): void {
  const table = Uint8ClampedArray.from({length: 256}, (_, value) => change(value))
  for (let pixel = 0; pixel < data.length; pixel += channels) {
    for (let at = pixel; at < pixel + 3; at++) data[at] = table[data[at] ?? 0] ?? 0
  }
}

function mixChannels({data, channels}: Pixels, [r, g, b]: [Triple, Triple, Triple]): void {
  const clamped = new Uint8ClampedArray(data.buffer, data.byteOffset, data.length)
  for (let at = 0; at < data.length; at += channels) {
    const red = data[at] ?? 0
    const green = data[at + 1] ?? 0
    const blue = data[at + 2] ?? 0
    clamped[at] = r[0] * red + r[1] * green + r[2] * blue
    clamped[at + 1] = g[0] * red + g[1] * green + g[2] * blue
    clamped[at + 2] = b[0] * red + b[1] * green + b[2] * blue
  }
}

/** The matrix of CSS's `hue-rotate()`, so that a build and a host show the same colours. */
function hueMatrix(degrees: number): [Triple, Triple, Triple] {
  const cos = Math.cos((degrees * Math.PI) / 180)
  const sin = Math.sin((degrees * Math.PI) / 180)
  const row = (byCos: Triple, bySin: Triple): Triple => [
    0.213 + cos * byCos[0] + sin * bySin[0],
    0.715 + cos * byCos[1] + sin * bySin[1],
    0.072 + cos * byCos[2] + sin * bySin[2]
  ]
  return [
    row([0.787, -0.715, -0.072], [-0.213, -0.715, 0.928]),
    row([-0.213, 0.285, -0.072], [0.143, 0.14, -0.283]),
    row([-0.213, -0.715, 0.928], [-0.787, 0.715, 0.072])
  ]
}
