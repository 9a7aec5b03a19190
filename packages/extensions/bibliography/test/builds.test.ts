import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {render} from '@snekdown/build'
import {platform} from '@snekdown/core'
import {expect, onTestFinished, test, vi} from 'vitest'
import {scanBibtex} from '../src/bibtex/scan.ts'

vi.mock('../src/bibtex/scan.ts', {spy: true})

function folder() {
  const cwd = mkdtempSync(join(tmpdir(), 'snekdown-bibliography-'))
  onTestFinished(() => rmSync(cwd, {recursive: true}))
  return cwd
}

test('an edit parses BibTeX and runs citeproc only if it must, and gives a cold build’s result', async () => {
  const cwd = folder()
  const load = vi.spyOn(platform, 'load')
  onTestFinished(() => load.mockRestore())
  const bibtex = String.raw`@book{a, author = {Al Ng}, title = {\nope{A}}, year = 2001, crossref = {x}}
    @book{b, author = {Al Ng}, title = {B}, year = 2001}
    @book{broken, title = {`

  const workFor = async (text, library = bibtex) => {
    writeFileSync(join(cwd, 'refs.bib'), library)
    writeFileSync(
      join(cwd, 'a.md'),
      `---\nstyle: {csl: apa}\n---\n\n<[refs.bib]\n\n${text}\n\n[[bib]]`
    )
    const build = async (cache) => {
      const options = {cwd, input: 'a.md', format: 'html', cache}
      const {value, messages} = await render(options)
      return {value, messages: messages.map(String)}
    }
    const cold = await build(false)
    expect(cold.messages).toHaveLength(3)
    expect(cold.value).toMatch(/Ng.*2001/)
    vi.clearAllMocks()
    expect(await build(join(cwd, 'cache'))).toEqual(cold)
    return {
      parsed: vi.mocked(scanBibtex).mock.calls.length > 0,
      formatted: load.mock.calls.some(([name]) => name === 'citeproc')
    }
  }

  expect(await workFor('One[^a]')).toEqual({parsed: true, formatted: true})
  expect(await workFor('More\n\nTwo[^a]')).toEqual({parsed: false, formatted: false})
  expect(await workFor('Two[^a][page=1]')).toEqual({parsed: false, formatted: true})
  expect(await workFor('Two[^a], [^b]')).toEqual({parsed: true, formatted: true})
  expect(await workFor('Two[^a]', `\n${bibtex}`)).toEqual({parsed: true, formatted: false})
  expect(await workFor('Two[^a]', bibtex.replace('Al', 'Bo'))).toEqual({
    parsed: true,
    formatted: true
  })
})

test.each([
  ['epub', '', ['3:6']],
  ['typst', '', ['3:6']],
  ['epub', '[[bib]]', []],
  ['html', '', []]
])(
  'a citation in %s, before %j, warns that it is not listed at %j',
  async (format, end, places) => {
    const value = `[a]:[title=A]\n\nClaim[^a], again[^a].\n\n${end}`
    const {messages} = await render({cwd: folder(), value, format, cache: false})
    const unlisted = messages.filter(({ruleId}) => ruleId === 'citation-unlisted')
    expect(unlisted.map(({line, column}) => `${line}:${column}`)).toEqual(places)
  }
)
