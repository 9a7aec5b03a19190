// Compares our shortcuts in citeproc with plain citeproc-js. Takes checkouts of the repositories
// citation-style-language/test-suite and citation-style-language/styles, and how many styles to try.
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import type {Variables} from '../packages/extensions/bibliography/src/csl/json.ts'
import {loadBundle, loadCiteproc} from '../packages/extensions/bibliography/src/csl/packages.ts'
import {
  format,
  type Input,
  type Output,
  runCiteproc
} from '../packages/extensions/bibliography/src/csl/process.ts'

const [suite, styles, count = '60'] = process.argv.slice(2)
if (!suite || !styles) throw new Error('Give the paths of the test suite and of the styles')

const citeproc = loadCiteproc()
citeproc.debug = () => undefined
const locales = loadBundle('locales')
const localeFor = (tag: string): string => locales.get(tag) ?? locales.get('en-US') ?? ''

function runPlain(input: Input): Output {
  const system = {
    retrieveItem: (id: string) => ({
      ...input.items[Number(id.slice('item'.length))],
      id,
      system_id: id
    }),
    retrieveLocale: (tag: string) => citeproc.parseXml(localeFor(tag)),
    embedBibliographyEntry: (id = '') => `<div data-id="${id}"></div>`
  }
  const engine = new citeproc.Engine(system, citeproc.parseXml(input.xml), input.language, true)
  engine.updateItems(input.items.map((_, index) => `item${index}`))
  return format(engine, input)
}

/** Each work is cited alone, then again with a page, and then all together. */
function inputOf(xml: string, items: Variables[]): Input {
  const cites = (position: number): Input['groups'][number]['cites'] =>
    items.map((_, item) => ({
      item,
      locators: position > 0 ? [{label: 'page', value: '12'}] : [],
      author: true,
      narrative: false,
      prefix: '',
      suffix: '',
      position: {position}
    }))
  const groups = [...[...cites(0), ...cites(1)].map((cite) => [cite]), cites(0)]
  return {
    xml: xml.trim(),
    language: /default-locale="([\w-]+)"/.exec(xml)?.[1] ?? 'en-US',
    asNotes: xml.includes('class="note"'),
    items,
    groups: groups.map((group) => ({cites: group, hasFixedOrder: false}))
  }
}

function compare(what: string, inputs: [name: string, Input][]): void {
  let same = 0
  let refused = 0
  for (const [name, input] of inputs) {
    const [plain, ours] = [runPlain, runCiteproc].map((run) => {
      try {
        return JSON.stringify(run(structuredClone(input), localeFor))
      } catch {
        return undefined
      }
    })
    if (plain === undefined) refused++
    else if (plain === ours) same++
    else {
      console.log(`${name}\n  plain: ${plain}\n  ours:  ${ours}`)
      process.exitCode = 1
    }
  }
  console.log(
    `${what}: ${same} of ${inputs.length - refused} are the same; citeproc refuses ${refused} more`
  )
}

const filesIn = (folder: string, ending: string): string[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name))

const fixtures = filesIn(join(suite, 'processor-tests/humans'), '.txt').map(
  (path): [string, Input] => {
    const text = readFileSync(path, 'utf8')
    const part = (name: string): string =>
      new RegExp(`>>=+ ${name} =+>>(.*?)<<=+ ${name} `, 's').exec(text)?.[1] ?? ''
    return [path, inputOf(part('CSL'), JSON.parse(part('INPUT')) as Variables[])]
  }
)
compare('Test suite', fixtures)

// Styles from all over the alphabet, each with its own share of the suite's works.
const works = fixtures.flatMap(([, {items}]) => items)
const paths = filesIn(styles, '.csl')
compare(
  'Styles',
  Array.from({length: Number(count)}, (_, index) => {
    const path = paths[Math.floor((index * paths.length) / Number(count))] ?? ''
    const share = [0, 1].map((end) => Math.floor((((index % 60) + end) * works.length) / 60))
    return [path, inputOf(readFileSync(path, 'utf8'), works.slice(...share))]
  })
)
