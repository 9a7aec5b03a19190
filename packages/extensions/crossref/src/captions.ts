import {assetsOf, type Run, type Visitors, walkBlocks} from '@snekdown/core'
import {CaptionParser} from '@snekdown/placeholders/toolkit'

/**
 * Join imported listings with their captions. This is done before templates are filled in and
 * terms are collected, so that a caption is ordinary content to every later phase.
 */
export function attachCaptions(run: Run): void {
  const parser = new CaptionParser(run)
  const visitors: Visitors = {
    ...parser.definitions,
    code(code, place) {
      const listing = code.data?.snekListing
      if (!listing) return undefined
      const caption = parser.caption('caption', listing.caption, place)
      return [{type: 'snekCaptioned', position: code.position, children: [caption, code]}]
    }
  }

  walkBlocks(run, [visitors])
  for (const {tree, source} of assetsOf(run).templates) {
    walkBlocks(run, [visitors], [tree, source])
  }
  parser.parse()
}
