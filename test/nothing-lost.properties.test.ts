// In each format, every visible word arrives once and in order, or a message says why not.
// No hidden word arrives. The constructs and the formats are listed in `support/nesting`.

import {build} from '@snekdown/build'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {texTest} from '../packages/writers/latex/test/support.ts'
import {popplerTest} from '../packages/writers/typst/test/support.ts'
import {runs} from './support/arbitraries.ts'
import {constructs} from './support/nesting/constructs.ts'
import {allPairs, wordPattern, writeDocument} from './support/nesting/document.ts'
import {readers} from './support/nesting/readers.ts'
import {project} from './support/project.ts'

const otherFiles = {
  'a.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"/>',
  'own.tex': '\\newcommand{\\unknown}[1]{#1}',
  'Bibliography.toml':
    '[work]\ntype = "book"\nauthor = "Ann"\ntitle = "Tides"\npublisher = "Sea"\nyear = 2000'
}

/** Running heads, and the head of a table that runs on to another page, repeat words. */
const settings = {
  metadata: {title: 'Nested'},
  style: {class: 'article', sidebar: false},
  pdf: {display_header_footer: false, page_height: 200, justify: false},
  latex: {citations: 'text', preamble: 'own.tex'}
}

/** Source that shows as text. Its words would arrive, and the construct would go untested. */
const unreadSyntax = /(?:\[\[|:::|<\/?[a-z[]|[*§|@]|\][({[]|\[[\^!?]).{0,80}/gs

const planOf = (depth) =>
  fc
    .tuple(
      fc.nat(),
      depth > 1 ? fc.array(planOf(depth - 1), {minLength: 1, maxLength: 2}) : fc.constant([])
    )
    .map(([choice, children]) => [choice, ...children])
const randomPlans = fc.noShrink(fc.noBias(fc.array(planOf(5), {minLength: 60, maxLength: 60})))

/** What is wrong with the output, each with the constructs around the word. */
async function faultsOf(dialect, format, plans) {
  const {files, words} = writeDocument(constructs[dialect], plans)
  const folder = project({...files, ...otherFiles})
  const [name, read] = readers[format]
  const output = folder.path(name)
  const {messages} = await build(folder.options({format, output, settings, dialects: [dialect]}))
  const errors = messages.filter(({fatal}) => fatal)
  if (errors.length > 0) return errors.map(String)

  const text = read(output)
  const arrived = text.match(wordPattern) ?? []
  const reported = reportedConstructs(constructs[dialect], words, files, messages)
  const lastInFlow = new Map()
  const faults = words.flatMap(({text, path, hidden, flow}) => {
    const fault = (what) => `${path.join(' > ')}: ${text} ${what}`
    const at = arrived.indexOf(text)
    if (hidden) return at < 0 ? [] : fault('is shown')
    if (at < 0) return path.some((name) => reported.has(name)) ? [] : fault('is lost')
    if (at !== arrived.lastIndexOf(text)) return fault('is repeated')
    const previous = lastInFlow.get(flow)
    lastInFlow.set(flow, at)
    return previous > at ? fault('is out of order') : []
  })
  const unread = (text.match(unreadSyntax) ?? []).map((source) => {
    const near = words.find((word) => word.text === source.match(wordPattern)?.[0])
    return `${near?.path.join(' > ')}: shows as ${source.replace(/\s+/g, ' ').slice(0, 30)}`
  })
  return [...faults, ...unread]
}

/** The constructs whose loss is reported. That happens once for each kind, at one of its uses. */
function reportedConstructs(known, words, files, messages) {
  const names = messages.flatMap(({ruleId, file, line}) => {
    const source = files[file]?.split('\n')[line - 1] ?? ''
    const near = words.filter(({text}) => source.includes(text))
    return near.flatMap(({path}) => path.filter((name) => known[name].lostWith?.includes(ruleId)))
  })
  return new Set(names)
}

describe.each(Object.keys(constructs))('%s', (dialect) => {
  for (const format of Object.keys(readers)) {
    const formatTest = {pdf: popplerTest, latex: texTest}[format] ?? test

    formatTest(`each construct inside each other one, as ${format}`, async () => {
      expect(await faultsOf(dialect, format, allPairs(constructs[dialect]))).toEqual([])
    })

    formatTest(
      `constructs nested at random, as ${format}`,
      () =>
        fc.assert(
          fc.asyncProperty(randomPlans, async (plans) => {
            expect(await faultsOf(dialect, format, plans)).toEqual([])
          }),
          runs(1)
        ),
      0
    )
  }
})
