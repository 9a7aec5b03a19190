import {decode, Problem, type Run, type Site} from '@snekdown/core'
import {rules} from '@snekdown/dialect-shared'

/** Names that Python has and the web does not. */
const aliases = new Map([
  ['cp874', 'windows-874'],
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
  ['maccyrillic', 'x-mac-cyrillic'],
  ['macroman', 'macintosh'],
  ['utf16', 'utf-16le'],
  ['utf16be', 'utf-16be'],
  ['utf16le', 'utf-16le']
])

/** The first name that is known, for the loader. Nothing stands for UTF-8, which it checks. */
export function chooseEncoding(
  names: readonly (string | undefined)[],
  run: Run,
  site: Site
): string | undefined {
  for (const name of names) {
    if (name === undefined) continue
    const bare = name.toLowerCase().replace(/[-_ ]/g, '')
    if (/^u(?:tf)?8(?:sig)?$/.test(bare)) return undefined
    const label = aliases.get(bare) ?? name
    try {
      decode(new Uint8Array(), name, label)
      return label
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      const reason = `Unknown encoding \`${name}\`, so the default is used`
      run.report(rules['include-encoding'], reason, site)
    }
  }
  return undefined
}
