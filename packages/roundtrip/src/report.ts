import {type Reporter, type Rule, sitesIn} from '@snekdown/core'
import {shorten} from './chars.ts'
import {pointNear, ways} from './edit/comments.ts'
import {findDifferences} from './match/differences.ts'
import type {Plan, Planner} from './plan.ts'
import {rules} from './rules.ts'
import type {Current} from './source/current.ts'
import type {Range} from './source/files.ts'

/** Tell of all that did not go into the source as it was. `path` is that of the returned file. */
export function report(
  reporter: Reporter,
  path: string,
  current: Current,
  planner: Planner,
  plan: Plan
): void {
  const say = (rule: Rule, reason: string, range?: Range): void =>
    reporter.add(
      rule,
      reason,
      range ? sitesIn(range.file)(range.start) : {source: {path, text: ''}}
    )

  for (const {comment, edits} of plan.written.filter(({change}) => change)) {
    const reason = `This change by ${comment.author} cannot be made in the source, so it is a comment`
    say(rules['review-commented'], `${reason}: ${shorten(comment.text, 160)}`, edits[0])
  }
  for (const {author, text, quote} of plan.unplaced) {
    say(
      rules['review-unplaced'],
      `The source has no place for this. ${author}${quote && `, on "${quote}"`}: ${text}`
    )
  }
  if (planner.leftOut.length > 0) {
    const places = planner.leftOut.map(({author, quote}) => `${author}${quote && ` on "${quote}"`}`)
    const some = [...new Set(places)].slice(0, 5).join('; ')
    say(
      rules['review-unplaced'],
      `Changes of fonts, of layout or of the contents were left out: ${some} (${places.length} in all)`
    )
  }
  for (const {at, returned, current: words} of findDifferences(planner.match, current)) {
    const source =
      words === undefined
        ? 'in another place than the source'
        : `where the source has "${shorten(words, 120)}"`
    const reason = `The Word file has "${shorten(returned, 400)}" ${source}. Either it was edited without tracking, or the source has changed since`
    say(rules['review-differs'], reason, pointNear(current, at, ways.beside))
  }
}
