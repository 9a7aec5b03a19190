import {join} from 'node:path'
import {expect} from 'vitest'
import {pdfTest} from './support/browser.ts'
import {printed} from './support/pdf.ts'
import {repository} from './support/project.ts'

pdfTest('each page number in the thesis is the page that poppler finds its target on', async () => {
  const {pages, rules, info} = await printed({}, {cwd: join(repository, 'examples/thesis')})
  expect(rules).toEqual([])
  expect(info()).toMatch(/Title: +Adding Up\n/)
  expect(pages.length).toBeGreaterThanOrEqual(12)
  expect(pages[0].join()).not.toContain(`1/${pages.length}`)
  expect(pages[1].at(-1)).toBe(`2/${pages.length}`)

  const start = pages.findIndex((lines) => lines.includes('1 Introduction'))
  const front = pages.slice(0, start).flat().join('\n')
  const pageWith = (matches) =>
    pages.findIndex((lines, at) => at >= start && lines.some(matches)) + 1

  const headings = [...front.matchAll(/^(\d[\d.]* .+) (\d+)$/gm)]
  expect(headings.length).toBeGreaterThan(20)
  for (const [, title, page] of headings) {
    expect([title, Number(page)]).toEqual([title, pageWith((line) => line === title)])
  }

  // An entry may wrap, and its number ends the last line.
  const captions = [...front.matchAll(/^((?:Figure|Table) \d+:).*? (\d+)$/gms)]
  expect(captions.length).toBeGreaterThan(8)
  for (const [, label, page] of captions) {
    expect([label, Number(page)]).toEqual([label, pageWith((line) => line.startsWith(label))])
  }
})
