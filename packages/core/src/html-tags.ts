import {loadHtml} from '#libraries'

interface Range {
  start: number
  end: number
}

export interface HtmlAttribute extends Range {
  /** In lower case. */
  name: string
  /** With its character references decoded. */
  value: string
}

export interface HtmlTag extends Range {
  /** In lower case. */
  name: string
  isEnd: boolean
  attributes: HtmlAttribute[]
}

/** Elements in which `<` starts no tag but their own end tag. */
const textOnly = new Set(['script', 'style', 'textarea', 'title', 'xmp'])

/** Several steps ask about the same HTML, and the tokenizer is slow. */
const recent = new Map<string, HtmlTag[]>()
const longestKept = 1000
const mostKept = 5000

/** The tags of raw HTML, as a browser finds them: none in a comment, a script or an attribute. */
export function tagsIn(html: string): readonly HtmlTag[] {
  if (html.length > longestKept) return tokenize(html)
  if (recent.size >= mostKept) recent.clear()
  const tags = recent.get(html) ?? tokenize(html)
  recent.set(html, tags)
  return tags
}

function tokenize(html: string): HtmlTag[] {
  const {Tokenizer, TokenizerMode} = loadHtml()
  const tags: HtmlTag[] = []
  const skip = (): void => undefined
  const tokenizer = new Tokenizer(
    {sourceCodeLocationInfo: true},
    {
      onStartTag({tagName: name, attrs, location, selfClosing}) {
        const attributes = attrs.map(({name, value}) => ({
          name,
          value,
          ...rangeOf(location?.attrs?.[name])
        }))
        tags.push({name, isEnd: false, attributes, ...rangeOf(location)})
        if (textOnly.has(name) && !selfClosing) tokenizer.state = TokenizerMode.RAWTEXT
      },
      onEndTag({tagName: name, location}) {
        tags.push({name, isEnd: true, attributes: [], ...rangeOf(location)})
      },
      onCharacter: skip,
      onComment: skip,
      onDoctype: skip,
      onEof: skip,
      onNullCharacter: skip,
      onWhitespaceCharacter: skip
    }
  )
  tokenizer.write(html, true)
  return tags
}

/** The ids, and the names of anchors, that links can lead to in raw HTML. */
export function idsInHtml(html: string): string[] {
  if (!/(?<![\w-])(?:id|name)\s*=/i.test(html)) return []
  return tagsIn(html)
    .flatMap(({attributes}) => attributes)
    .flatMap(({name, value}) => (name === 'id' || name === 'name' ? value : []))
}

/** What stands between each start tag that passes `test` and the next tag. */
export function contentsIn(html: string, test: (name: string) => boolean): Range[] {
  return tagsIn(html).flatMap(({name, isEnd, end}, index, tags) =>
    !isEnd && test(name) ? {start: end, end: tags[index + 1]?.start ?? html.length} : []
  )
}

function rangeOf(location: {startOffset: number; endOffset: number} | null | undefined): Range {
  return {start: location?.startOffset ?? 0, end: location?.endOffset ?? 0}
}
