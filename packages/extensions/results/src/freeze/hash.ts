import {md5 as digest} from '@noble/hashes/legacy.js'
import {bytesToHex, utf8ToBytes} from '@noble/hashes/utils.js'

export const md5 = (text: string): string => bytesToHex(digest(utf8ToBytes(text)))

/** Whether Quarto's hash is that of a text. Git may have changed its line ends since. */
export function isHashOf(hash: unknown, text: string): boolean {
  return [text, ...['\n', '\r\n'].map((end) => text.replace(/\r?\n/g, end))].some(
    (form) => md5(form) === hash
  )
}
