import {textConstruct} from '@snekdown/syntax-kit'

const titled = /\s(?:"((?:\\.|[^"\\])*)"|'([^']*)')$/

/** `[text](my file.pdf)` and the same for an image: CommonMark allows no space in the URL. */
export const spacedLink = textConstruct('pandocLink', (scan, index) => {
  const {text} = scan
  const isImage = text[index] === '!'
  const opener = index + Number(isImage)
  const closed = text[opener + 1] === '^' ? undefined : scan.bracketEnd(opener)
  const end = closed !== undefined && text[closed] === '(' ? scan.groupEnd(closed) : undefined
  if (closed === undefined || end === undefined) return undefined

  const target = text.slice(closed + 1, end - 1).trim()
  const [suffix = '', double, single] = titled.exec(target) ?? []
  const typed = target.slice(0, target.length - suffix.length).trim()
  if (!/\s/.test(typed) || /^<|\s["'(]\S*\\|\s\([^()]*\)$/.test(typed)) return undefined

  const url = typed.replace(/\s+/g, ' ').replace(/\\([^\p{L}\p{N}])/gu, '$1')
  const link = {url, title: double ?? single ?? null, children: []}
  return {
    node: isImage ? {type: 'image', ...link} : {type: 'link', ...link},
    end,
    inner: [opener + 1, closed - 1]
  }
})
