import {Slugger} from '@snekdown/core'
import {headingsIn} from '@snekdown/dialect-shared'
import {plainText} from '@snekdown/model'
import {fromMarkdown} from 'mdast-util-from-markdown'

/** A `#toc` directive. */
export interface Contents {
  start: number
  headline: string
}

interface Entry {
  start: number
  depth: number
  title: string
  /** The directive that writes this heading, or whether it is typed with `#` or underlined. */
  origin: Contents | 'hashes' | 'underline'
}

/** Gives the lines that each of a text's directives writes. */
export function contentsWriter(
  text: string,
  directives: readonly Contents[]
): (directive: Contents) => string[] {
  const typed = Array.from(headingsIn(text, /^ {0,3}#{1,6}[ \t]+/), (heading): Entry => {
    const {line, depth, title, underline} = heading
    if (underline) return {start: line.start, depth, title, origin: 'underline'}
    return {start: line.start, depth, title: withoutClosingHashes(title), origin: 'hashes'}
  })
  const written = directives.map(
    (origin): Entry => ({start: origin.start, depth: 2, title: origin.headline, origin})
  )
  // Every heading counts towards the number of a repeat, whether or not it is listed.
  const slugger = new Slugger()
  const entries = [...typed, ...written]
    .sort((a, b) => a.start - b.start)
    .map((entry) => ({...entry, anchor: slugger.slug(renderedText(entry.title))}))

  return ({start, headline}) => {
    const listed = entries.filter(({origin, depth, title}) => {
      // Directives run from the bottom up, so those above have not written their headings yet.
      const isThere = typeof origin === 'string' ? origin === 'hashes' : origin.start > start
      return isThere && depth > 1 && title !== headline && title !== ''
    })
    const top = listed.reduce((least, {depth}) => Math.min(least, depth), 6)
    const links = listed.map(
      ({depth, title, anchor}) => `${'  '.repeat(depth - top)}- [${title}](#${anchor})`
    )
    return [`## ${headline}`, ...links]
  }
}

function withoutClosingHashes(title: string): string {
  return title.replace(/(?:^|[ \t])#+$/, '').trimEnd()
}

function renderedText(title: string): string {
  // No heading is this long, and the parser is slow on some that are.
  if (title.length > 1000 || !/[[<&*_`\\]/.test(title)) return title
  return plainText(fromMarkdown(`# ${title}`))
}
