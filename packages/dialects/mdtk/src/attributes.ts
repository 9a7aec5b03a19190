import {unescapeHtml} from '@snekdown/core'

export type Attribute = [name: string, value: string]

const item =
  /\s*(?:([.#])([^\s.#="'][^\s.#=]*)|([a-z_][\w:-]*)(?:=(?:"([^"]*)"|'([^']*)'|([^\s"']\S*)))?(?!\S))/iy

/**
 * The attributes between the braces of `{.c #id k=v}`. Nothing if that is not what stands there.
 * Words alone, as in `{controls}`, count only where `allowsWords` says so.
 */
export function readAttributes(typed: string, allowsWords: boolean): Attribute[] | undefined {
  const text = typed.trim()
  const attributes: Attribute[] = []
  let isCertain = allowsWords
  item.lastIndex = 0
  while (item.lastIndex < text.length) {
    const match = item.exec(text)
    if (!match) return undefined
    const [, sign, word = '', name = '', ...values] = match
    const value = values.find((each) => each !== undefined)
    isCertain ||= sign !== undefined || value !== undefined
    attributes.push(
      sign ? [sign === '.' ? 'class' : 'id', word] : [name, unescapeHtml(value ?? '')]
    )
  }
  return isCertain && attributes.length > 0 ? attributes : undefined
}
