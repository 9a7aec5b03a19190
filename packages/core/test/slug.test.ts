import GithubSlugger, {slug as githubSlug} from 'github-slugger'
import {expect, test} from 'vitest'
import {Slugger, slug} from '../src/slug.ts'

test('a slug has the same characters as github-slugger’s', () => {
  const characters = Array.from({length: 0x110000}, (_, code) => String.fromCodePoint(code))
  const differing = characters.filter(
    (each) => !/[\p{Cs}\p{Cn}\p{Co}]/u.test(each) && slug(each) !== githubSlug(each)
  )
  expect(differing.slice(0, 20)).toEqual([])
})

test('repeated headings are counted as on GitHub', () => {
  const headings = ['A', 'a', 'a 1', 'a-2', 'A!', '', '?', 'a 1', 'constructor']
  const [ours, theirs] = [new Slugger(), new GithubSlugger()]
  expect(headings.map((text) => ours.slug(text))).toEqual(headings.map((text) => theirs.slug(text)))
})
