import {assetsOf} from '@snekdown/core'
import type {Context, Edit, MappedText} from '@snekdown/dialect-shared'
import {endingOf, linesOutsideCode, rules} from '@snekdown/dialect-shared'

const directive = /^!VIDEO[ \t]+(?:(["'])https?:\/\/www\.youtube\.com\/embed\/([\w-]+)\1)?/

/** Follow `!VIDEO`: a picture that links to the video. */
export function expandVideos(text: MappedText, {run, includes, cwd}: Context): MappedText {
  const ending = endingOf(text.value)
  const edits: Edit[] = []

  for (const {start, next, match} of linesOutsideCode(text.value, directive)) {
    const id = match[2]
    const site = text.siteAt(start)
    if (id === undefined) {
      const reason = 'This line stays as it is. Write `!VIDEO "https://www.youtube.com/embed/ID"`'
      run.report(rules['directive-unknown'], reason, site)
      continue
    }

    const picture = `images/youtube/${id}.png`
    const folders = [cwd, includes.folderOf(site), run.folder]
    if (!run.attempt(site, () => run.loader.find(picture, folders))) {
      const reason = `The video has no picture. Save one as \`${picture}\``
      run.report(rules['video-picture-missing'], reason, site)
      assetsOf(run).missingImages.add(picture)
    }
    const link = `[![Link to Youtube video](${picture})](http://www.youtube.com/watch?v=${id})`
    edits.push({start, end: next, text: link + ending})
  }
  return text.edit(edits)
}
