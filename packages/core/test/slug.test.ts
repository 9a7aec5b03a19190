import GithubSlugger, {slug as githubSlug} from 'github-slugger'
import {expect, test} from 'vitest'
import {Slugger, slug} from '../src/slug.ts'

test('a slug is GitHub’s, but keeps the letters that Unicode has added since version 13', () => {
  const characters = Array.from({length: 0x20000}, (_, code) => String.fromCodePoint(code))
  const differing = characters.filter(
    (each) => !/\p{Surrogate}/u.test(each) && slug(each) !== githubSlug(each)
  )
  expect(differing.filter((each) => githubSlug(each) !== '')).toEqual([])
  expect(differing.filter((each) => !/[\p{L}\p{M}\p{Nd}\p{Nl}]/u.test(each))).toEqual([])
  // Up to the end of Arabic, no letter is new.
  expect(differing.filter((each) => each < '\u0800')).toEqual([])
})

test('repeated headings are counted as on GitHub', () => {
  const headings = ['A', 'a', 'a 1', 'a-2', 'A!', '', '?', 'a 1', 'constructor']
  const [ours, theirs] = [new Slugger(), new GithubSlugger()]
  expect(headings.map((text) => ours.slug(text))).toEqual(headings.map((text) => theirs.slug(text)))
})
