import {Problem} from '../messages/rule.ts'
import {rules} from '../rules.ts'

export interface Decoded {
  text: string
  /** Whether the bytes were not Unicode, so that Windows-1252 was assumed. */
  guessed: boolean
}

// Bytes 0x80 to 0x9F. Some versions of Node decode Windows-1252 as Latin-1, which lacks these.
const windowsExtras = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** Turn bytes into text without a byte order mark. Line ends stay as they are. */
export function decode(bytes: Uint8Array, name: string, encoding?: string): Decoded {
  const label = markedEncoding(bytes) ?? encoding
  if (label !== undefined) return {text: decodeAs(bytes, label), guessed: false}

  if (bytes.subarray(0, 8192).includes(0)) {
    throw new Problem(
      rules['file-binary'],
      `\`${name}\` is not text: it is binary, or UTF-16 without a byte order mark. Save it as UTF-8`
    )
  }

  try {
    return {text: new TextDecoder('utf-8', {fatal: true}).decode(bytes), guessed: false}
  } catch {
    return {text: decodeAs(bytes, 'windows-1252'), guessed: true}
  }
}

/** The legacy encoding that a stylesheet declares. Unicode is told from the bytes alone. */
export function cssCharset(bytes: Uint8Array): string | undefined {
  return /^@charset "(?!utf)([\w-]+)";/i.exec(String.fromCharCode(...bytes.subarray(0, 64)))?.[1]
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
