import {Problem} from '../messages/rule.ts'
import {rules} from '../rules.ts'
import {decodeDos} from './dos-code-pages.ts'

export interface Decoded {
  text: string
  /** Where in the text the first byte stands that was taken for Windows-1252, if any was. */
  guessedAt?: number
}

// Bytes 0x80 to 0x9F. Some versions of Node decode Windows-1252 as Latin-1, which lacks these.
const windowsExtras = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** Turn bytes into text without a byte order mark. Line ends stay as they are. */
export function decode(bytes: Uint8Array, name: string, encoding?: string): Decoded {
  const label = markedEncoding(bytes) ?? encoding
  if (label !== undefined) return {text: decodeDos(bytes, label) ?? decodeAs(bytes, label)}

  if (bytes.subarray(0, 8192).includes(0)) {
    throw new Problem(
      rules['file-binary'],
      `\`${name}\` is not text: it is binary, or UTF-16 without a byte order mark. Save it as UTF-8`
    )
  }

  // A decoder that may fail is slower, and is needed only to tell a typed U+FFFD from a fault.
  const text = new TextDecoder().decode(bytes)
  if (!text.includes('\ufffd')) return {text}
  try {
    return {text: new TextDecoder('utf-8', {fatal: true}).decode(bytes)}
  } catch {
    return decodeMixed(bytes)
  }
}

/** Windows-1252; but a file that is mostly UTF-8 keeps that, and only its stray bytes are guessed. */
function decodeMixed(bytes: Uint8Array): Decoded {
  const lossy = new TextDecoder().decode(bytes)
  const sound = lossy.replace(/[\0-\x7f\ufffd]+/g, '').length
  const stray = lossy.replace(/[^\ufffd]+/g, '').length
  if (sound <= stray) {
    const text = decodeAs(bytes, 'windows-1252')
    return {text, guessedAt: text.search(/[^\0-\x7f]/)}
  }

  const utf8 = new TextDecoder('utf-8', {ignoreBOM: true})
  let text = ''
  let start = 0
  for (let index = 0; index < bytes.length; ) {
    const length = sequenceLength(bytes, index)
    if (length === 0) {
      text += utf8.decode(bytes.subarray(start, index))
      text += decodeAs(bytes.subarray(index, index + 1), 'windows-1252')
      start = index + 1
    }
    index += length || 1
  }
  text += utf8.decode(bytes.subarray(start))
  return {text: text.replace(/^\uFEFF/, ''), guessedAt: lossy.indexOf('\ufffd')}
}

/** How many bytes the UTF-8 character at an index has; 0 if none starts there. */
function sequenceLength(bytes: Uint8Array, index: number): number {
  const lead = bytes[index] ?? 0
  if (lead < 0x80) return 1
  if (lead < 0xc2 || lead > 0xf4) return 0
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
  const rest = bytes.subarray(index + 1, index + length)
  return rest.length === length - 1 && rest.every((byte) => byte >> 6 === 2) ? length : 0
}

/** The legacy encoding that a stylesheet declares. Unicode is told from the bytes alone. */
export function cssCharset(bytes: Uint8Array): string | undefined {
  return /^@charset "(?!utf)([\w-]+)";/i.exec(String.fromCharCode(...bytes.subarray(0, 64)))?.[1]
}

/** The encoding that a server names, if it is believable: many call UTF-8 files Latin-1. */
export function servedCharset(bytes: Uint8Array, charset: string | undefined): string | undefined {
  if (charset === undefined || /^utf-?8$/i.test(charset)) return undefined
  const text = new TextDecoder().decode(bytes)
  if (/[^\0-\x7f]/.test(text) && !text.includes('\ufffd')) return undefined
  try {
    return decoderFor(charset).encoding
  } catch {
    return undefined
  }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  return undefined
}

function decodeAs(bytes: Uint8Array, label: string): string {
  const decoder = decoderFor(label)
  const text = decoder.decode(bytes)
  return decoder.encoding === 'windows-1252'
    ? text.replace(/[\x80-\x9f]/g, (control) => windowsExtras.charAt(control.charCodeAt(0) - 0x80))
    : text
}

function decoderFor(label: string): TextDecoder {
  for (const spelling of [label, label.replaceAll('_', '-'), label.replace(/[-_]/g, '')]) {
    try {
      return new TextDecoder(spelling)
    } catch {
      // Try the next spelling: `latin-1` is known as `latin1`.
    }
  }
  throw new Problem(
    rules['encoding-unknown'],
    `Unknown encoding \`${label}\`. Use a name such as \`utf-8\`, \`latin1\` or \`shift_jis\``
  )
}
