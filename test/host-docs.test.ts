import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {repository} from './support/project.ts'

const read = (path) => readFileSync(join(repository, path), 'utf8')

test.each([
  'programs/unified',
  'programs/mdx',
  'sites/astro',
  'sites/starlight',
  'sites/docusaurus',
  'sites/next',
  'sites/book-pages',
  'programs/browser'
])('each snippet in docs/%s.md is a file of an example', (page) => {
  const blocks = [...read(`docs/${page}.md`).matchAll(/^```([^\n]+)\n(.*?)^```$/gms)]
  const snippets = blocks.filter(([, info]) => info !== 'sh')
  expect(snippets.length).toBeGreaterThan(0)

  for (const [, info, code] of snippets) {
    expect(info).toMatch(/ title="examples\/.+"$/)
    expect(code).toBe(read(info.split('"')[1]))
  }
})
