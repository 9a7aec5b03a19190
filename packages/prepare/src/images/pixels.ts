export interface Size {
  width: number
  height: number
}

/** Rows from the top, each pixel a byte of red, green, blue and, with 4 channels, alpha. */
export interface Pixels extends Size {
  channels: 3 | 4
  data: Buffer
}

/** Opaque and black. */
export function blankPixels({width, height}: Size): Pixels {
  const data = Buffer.alloc(width * height * 4, Buffer.from([0, 0, 0, 255]))
  return {width, height, channels: 4, data}
}

export function cutShort(): Error {
  return new Error('it is cut short')
}

export const pixelsPerPoint = 96 / 72
