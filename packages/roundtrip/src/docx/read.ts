import type {XmlElement} from '@rgrove/parse-xml'
import {Problem} from '@snekdown/core'
import {type Char, withoutBlankEnds, wordsOf} from '../chars.ts'
import {rules} from '../rules.ts'
import {Archive, childrenOf, descendantsOf, find, valueAt} from './archive.ts'
import {authorOf} from './properties.ts'
import {type Parts, type Remark, Story} from './story.ts'

export interface WordDocument {
  chars: Char[]
  /** In reading order, with each reply after its comment. One about nothing has `from` 0. */
  remarks: Remark[]
  /** The text of the headers and footers. */
  margins: Char[]
}

/** Throws a `Problem` if the bytes are not those of a Word document. */
export function readDocx(bytes: Uint8Array): WordDocument {
  try {
    return read(new Archive(bytes))
  } catch (error) {
    if (error instanceof Problem) throw error
    const reason =
      'This is not a .docx file, or it is damaged. Open it, and save it as .docx without a password'
    throw new Problem(rules['review-unreadable'], reason)
  }
}

function read(archive: Archive): WordDocument {
  const main = archive.linksOf('').find(({kind}) => kind === 'officeDocument')?.target ?? ''
  const body = find(archive.xml(main), 'w:body')
  if (!body) throw new Error('Expected the body of a Word document')
  const links = archive.linksOf(main)
  const partsOf = (...kinds: string[]): XmlElement[] =>
    links.filter(({kind}) => kinds.includes(kind)).map(({target}) => archive.xml(target))
  const itemsOf = (...kinds: string[]): XmlElement[] =>
    partsOf(...kinds).flatMap((part) => childrenOf(part))

  const parts: Parts = {
    styles: new Map(
      itemsOf('styles').flatMap((style) =>
        style.name === 'w:style' ? [[style.attributes['w:styleId'], valueAt(style, 'w:name')]] : []
      )
    ),
    notes: new Map(
      itemsOf('footnotes', 'endnotes').map((note) => [
        `${note.name}Reference ${note.attributes['w:id']}`,
        note
      ])
    ),
    urls: new Map(links.map(({id, target}) => [id, target]))
  }
  const story = new Story(body, parts)
  const comments = readComments(itemsOf('comments'), itemsOf('commentsExtended'), story, parts)
  return {
    chars: story.chars,
    remarks: [...story.remarks, ...comments].sort((one, other) => one.from - other.from),
    margins: partsOf('header', 'footer').flatMap((part) => new Story(part, parts).chars)
  }
}

/** `threads` say which comments are replies, and which are resolved, by a paragraph's id. */
function readComments(
  comments: XmlElement[],
  threads: XmlElement[],
  {anchors}: Story,
  parts: Parts
): Remark[] {
  const threadsById = new Map(threads.map(({attributes}) => [attributes['w15:paraId'], attributes]))
  const idOf = (comment: XmlElement): string | undefined =>
    descendantsOf(comment).findLast(({name}) => name === 'w:p')?.attributes['w14:paraId']
  const byId = new Map(comments.map((comment) => [idOf(comment), comment]))
  byId.delete(undefined)

  const read = comments.flatMap((comment) => {
    const thread = threadsById.get(idOf(comment))
    const parent = byId.get(thread?.['w15:paraIdParent'])
    const anchor = anchors.get((parent ?? comment).attributes['w:id']) ?? {from: 0, to: 0}
    const chars = new Story(comment, parts).chars.filter(({removed}) => !removed)
    const words = wordsOf(withoutBlankEnds(chars)).trim()
    const text = thread?.['w15:done'] === '1' ? `(resolved) ${words}` : words
    return words ? {author: authorOf(comment), text, ...anchor, isReply: !!parent} : []
  })
  return read.sort((one, other) => Number(one.isReply) - Number(other.isReply))
}
