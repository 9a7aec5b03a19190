import {platform} from '#platform'
import {Problem} from '../messages/rule.ts'
import {rules} from '../rules.ts'

export interface Decoded {
  text: string
  /** The offset of the first character that was read as Windows-1252 without being named so. */
  guessedAt?: number
}

/** The bytes of one UTF-8 character, or else one stray byte. */
const nonAscii =
  /(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})?[\x80-\xbf]|[\xc0-\xff]/g
const byteOrderMarks: Record<string, string> = {'255,254': 'utf-16le', '254,255': 'utf-16be'}

/** Turn bytes into text without a byte order mark. Line ends stay as they are. */
export function decode(bytes: Uint8Array, name: string, encoding?: string): Decoded {
  const label = byteOrderMarks[bytes.subarray(0, 2).join()] ?? encoding
  if (label !== undefined) {
    if (platform.knowsEncoding(label)) return {text: platform.decode(bytes, label)}
    const reason = `Unknown encoding \`${label}\`. Use a name such as \`utf-8\`, \`latin1\` or \`shift_jis\``
    throw new Problem(rules['encoding-unknown'], reason)
  }
  if (bytes.subarray(0, 8192).includes(0)) {
    const reason = `\`${name}\` is not text: it is binary, or UTF-16 without a byte order mark. Save it as UTF-8`
    throw new Problem(rules['file-binary'], reason)
  }
  const text = asUtf8(bytes)
  return text === undefined ? guess(bytes) : {text}
}

/** The legacy encoding that a stylesheet declares. Unicode is told from the bytes alone. */
export function cssCharset(bytes: Uint8Array): string | undefined {
  return /^@charset "(?!utf)([\w-]+)";/i.exec(String.fromCharCode(...bytes.subarray(0, 64)))?.[1]
}

/** The encoding that a server names, if it is believable: many call UTF-8 files Latin-1. */
export function servedCharset(bytes: Uint8Array, charset = 'utf-8'): string | undefined {
  const isUtf8 = /^utf-?8$/i.test(charset) || /[^\0-\x7f]/.test(asUtf8(bytes) ?? '')
  return isUtf8 || !platform.knowsEncoding(charset) ? undefined : charset
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', {fatal: true}).decode(bytes)
  } catch {
    return undefined
  }
}

/** A file that is mostly UTF-8 stays so, and only its stray bytes are read as Windows-1252. */
function guess(bytes: Uint8Array): Decoded {
  const lossy = new TextDecoder().decode(bytes)
  if (lossy.split(/[^\0-\x7f\ufffd]/).length <= lossy.split('\ufffd').length) {
    const text = platform.decode(bytes, 'windows-1252')
    return {text, guessedAt: text.search(/[^\0-\x7f]/)}
  }
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
  const text = binary.replace(nonAscii, ({length}, start: number) =>
    platform.decode(bytes.subarray(start, start + length), length > 1 ? 'utf-8' : 'windows-1252')
  )
  return {text, guessedAt: lossy.indexOf('\ufffd')}
}
