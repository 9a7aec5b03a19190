import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {asciiMathToMathml} from '../src/index.ts'
import {descendants, outline} from './helpers.ts'

const page = readFileSync(new URL('../../../docs/writing/asciimath.md', import.meta.url), 'utf8')

function section(title) {
  return page.split(/^##+ /m).find((text) => text.startsWith(title))
}

function codeSpans(text) {
  return Array.from(text.matchAll(/`([^`\n]+)`/g), (match) => match[1])
}

function blocks(text) {
  return Array.from(text.matchAll(/```asciimath\n([^`]+)\n```/g), (match) =>
    match[1].split('\n')
  ).flat()
}

test('the examples use only the elements and attributes that the page lists', () => {
  const allowed = codeSpans(section('Output'))
  const examples = [...blocks(page), ...codeSpans(section('Grammar'))]
  expect(examples.length).toBeGreaterThan(40)
  for (const example of examples) {
    for (const {tagName, properties} of descendants(asciiMathToMathml(example))) {
      const names = Object.keys(properties).map((name) => name.replace('className', 'class'))
      expect(allowed).toEqual(expect.arrayContaining([tagName, ...names]))
    }
  }
})

test.each(blocks(section('Matrices')))('%s is a table', (example) => {
  expect(outline(example)).toContain('table<')
})

test.each(['Fonts', 'Greek', 'Capitals', 'Operators'])(
  '%s: each spelling draws its symbol',
  (title) => {
    const entries =
      title === 'Fonts'
        ? section(title).matchAll(/\| (?<spellings>`[^|]+`) \| (?<symbol>\S+)/g)
        : section(title).matchAll(/(?<symbol>[^\s`]+) (?<spellings>`[^·]+`)/g)
    expect.hasAssertions()
    for (const {groups} of entries) {
      for (const spelling of codeSpans(groups.spellings)) {
        expect(outline(spelling)).toBe(groups.symbol.replace(/^\\/, ''))
      }
    }
  }
)
