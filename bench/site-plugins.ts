import {join} from 'node:path'
import rehypeCitation from 'rehype-citation'
import rehypeKatex from 'rehype-katex'
import rehypeStringify from 'rehype-stringify'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type PluggableList, type Plugin, unified} from 'unified'
import {writeFiles} from './documents.ts'
import {printRace, race, type Sample} from './measure.ts'
import {here, type Setup} from './setup.ts'

const range = (length: number): number[] => Array.from({length}, (_, index) => index)
const prose = 'Some *plain* text, with a [link](https://example.org) and `code` in it.'

/** Thirty formulas in sentences and five displays. No two pages have the same. */
function mathPage(page: number): string {
  const section = (n: number): string =>
    [
      `## Step ${n}`,
      String.raw`${prose} Let $x_{${n}} \in \mathbb{R}^{${page}}$ and $\alpha_${n} > ${page}$, so that $f(x) = x^{${n}} + ${page}$.`,
      String.raw`With $\sqrt{${page} + ${n}y}$ and $\frac{${n}}{n + ${page}}$ we get $\lVert A_{${page},${n}} \rVert \le 1$. ${prose}`,
      `$$\n${String.raw`\sum_{i=${n}}^{${page}} \frac{\partial L}{\partial w_i} = \int_0^\infty e^{-${n}t} \left( 1 + t^2 \right) \, dt`}\n$$`
    ].join('\n\n')
  return range(5).map(section).join('\n\n')
}

/** Ten citations of a library of 200 works. */
function citingPage(page: number): string {
  const key = (n: number): string => `@work${(page * 7 + n * 13) % 200}`
  const paragraph = (n: number): string =>
    `${prose} It is known [${key(2 * n)}, p. ${page + 1}], as ${key(2 * n + 1)} found.`
  return range(5).map(paragraph).join('\n\n')
}

const syllables = 'ber dal fen gor hul jan kov lin mar nes ost pav ris tam'.split(' ')

/** There are 196 family names, so that some pages cite two works of one author. */
function familyName(seed: number): string {
  const name = `${syllables[seed % 14]}${syllables[Math.floor(seed / 14) % 14]}`
  return name.charAt(0).toUpperCase() + name.slice(1)
}

function work(n: number, edition: number): string {
  const common = `author = {${familyName(n)}, Ann and ${familyName(n * n + 3)}, Bo}, title = {On tides, part ${edition}.${n}}, year = ${1900 + (n % 120)}`
  return n % 3 === 0
    ? `@book{work${n}, ${common}, publisher = {Harbour Press}}`
    : `@article{work${n}, ${common}, journal = {Tides}, volume = ${n}, pages = {1--20}, doi = {10.1000/${n}}}`
}

/** Compares `/math` and `/bibliography` with the plugins that a site would use instead. */
export async function benchSitePlugins({base, rounds}: Setup): Promise<void> {
  const cwd = join(base, 'site-plugins')
  let edition = 0
  const ours = async (name: string): Promise<Plugin<[object]>> =>
    (await import(here(`../dist/${name}.js`))).default

  /** Each round has a new processor and new works, since a build starts with empty caches. */
  const site =
    (page: (index: number) => string, remark: PluggableList, rehype: PluggableList = []) =>
    async (): Promise<Sample> => {
      edition++
      writeFiles(cwd, {
        'works.bib': range(200)
          .map((n) => work(n, edition))
          .join('\n')
      })
      const processor = unified()
        .use(remarkParse)
        .use(remark)
        .use(remarkRehype)
        .use(rehype)
        .use(rehypeStringify)
      const start = process.cpuUsage()
      for (const index of range(100))
        await processor.process({cwd, path: `${index}.md`, value: page(index)})
      const {user, system} = process.cpuUsage(start)
      return {seconds: (user + system) / 1e6}
    }

  const math = {
    'remark-math and rehype-katex': site(mathPage, [remarkMath], [rehypeKatex]),
    '`/math`': site(mathPage, [[await ours('math'), {dollars: true}]])
  }
  printRace('100 pages of formulas, in CPU time', await race(math, rounds))

  const options = {atSign: true, sources: ['works.bib'], csl: 'apa'}
  const citations = {
    'rehype-citation': site(
      citingPage,
      [],
      [[rehypeCitation, {bibliography: 'works.bib', path: cwd}]]
    ),
    '`/bibliography`': site(citingPage, [[await ours('bibliography'), options]])
  }
  printRace('100 pages of citations in APA, in CPU time', await race(citations, rounds))
}
