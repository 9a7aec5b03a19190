import {assetsOf} from '@snekdown/core'
import type {Context} from '../dialect.ts'
import {rules} from '../rules.ts'
import {directiveLines} from '../shared/directives.ts'
import {endingOf} from '../shared/lines.ts'
import type {Edit, MappedText} from '../shared/mapped-text.ts'

const directive = /^!VIDEO[ \t]+(?:(["'])https?:\/\/www\.youtube\.com\/embed\/([\w-]+)\1)?/

/** Follow `!VIDEO`: a picture that links to the video. */
export function expandVideos(text: MappedText, {document, includes, cwd}: Context): MappedText {
  const ending = endingOf(text.value)
  const edits: Edit[] = []

  for (const {start, next, match} of directiveLines(text.value, directive)) {
    const id = match[2]
    const site = text.siteAt(start)
    if (id === undefined) {
      const reason = 'This line stays as it is. Write `!VIDEO "https://www.youtube.com/embed/ID"`'
      document.report(rules['directive-unknown'], reason, site)
      continue
    }

    const picture = `images/youtube/${id}.png`
    const folders = [cwd, includes.folderOf(site), document.folder]
    if (!document.attempt(site, () => document.loader.find(picture, folders))) {
      const reason = `The video has no picture. Save one as \`${picture}\``
      document.report(rules['video-picture-missing'], reason, site)
      assetsOf(document).missingImages.add(picture)
    }
    const link = `[![Link to Youtube video](${picture})](http://www.youtube.com/watch?v=${id})`
    edits.push({start, end: next, text: link + ending})
  }
  return text.edit(edits)
}
