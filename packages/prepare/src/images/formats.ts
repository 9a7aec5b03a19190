export const mediaTypes = {
  png: 'image/png',
  jpeg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  avif: 'image/avif',
  bmp: 'image/bmp',
  ico: 'image/x-icon',
  pnm: 'image/x-portable-anymap',
  tiff: 'image/tiff',
  svg: 'image/svg+xml',
  pdf: 'application/pdf'
} as const

export type ImageFormat = keyof typeof mediaTypes

export const browserFormats: readonly ImageFormat[] = [
  'png',
  'jpeg',
  'gif',
  'webp',
  'avif',
  'bmp',
  'ico',
  'svg'
]

const signatures: [ImageFormat, RegExp][] = [
  ['png', /^89504e470d0a1a0a/],
  ['jpeg', /^ffd8ff/],
  ['gif', /^474946383[79]61/],
  ['webp', /^52494646.{8}57454250/],
  ['avif', /^.{8}66747970(?:.{8})*?617669(?:66|73)/],
  ['bmp', /^424d.{26}000000/],
  ['ico', /^00000100/],
  ['pnm', /^503[1-7](?:20|09|0a|0d|23)/],
  ['tiff', /^(?:49492a00|4d4d002a)/]
]

/** The format of an image, by its bytes. Its name and its media type may be wrong. */
export function detectFormat(bytes: Buffer): ImageFormat | undefined {
  const start = bytes.toString('hex', 0, 48)
  const known = signatures.find(([, signature]) => signature.test(start))
  if (known) return known[0]
  if (isSvg(bytes)) return 'svg'
  return /^\s*%PDF-/.test(bytes.toString('latin1', 0, 1024)) ? 'pdf' : undefined
}

/** PostScript, bare or in the wrapper that holds a preview. */
export const isEps = (bytes: Buffer): boolean =>
  /^(?:25215053|c5d0d3c6)/.test(bytes.toString('hex', 0, 4))

function isSvg(bytes: Buffer): boolean {
  const encoding = {fffe: 'utf-16le', feff: 'utf-16be'}[bytes.toString('hex', 0, 2)] ?? 'utf-8'
  const text = new TextDecoder(encoding).decode(bytes.subarray(0, 65_536))
  const prolog = /\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>/isy
  let root = 0
  while (prolog.test(text)) root = prolog.lastIndex
  return /^<(?:\w+:)?svg[\s/>]/.test(text.slice(root, root + 64))
}

export function dataUrl({bytes, mediaType}: {bytes: Uint8Array; mediaType: string}): string {
  return `data:${mediaType};base64,${asBuffer(bytes).toString('base64')}`
}

/** The same memory, not a copy. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
}
