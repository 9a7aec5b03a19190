import {cpSync, readdirSync} from 'node:fs'
import {join} from 'node:path'
import {build, render} from '@snekdown/build'
import {expect, test} from 'vitest'
import {project, repository} from '../../../../test/support/project.ts'
import {built, compiled, fixture, svg, texTest} from './support.ts'

const files = {'dot.svg': svg, 'works.bib': fixture('works.bib')}
const withWorks = {imports: {included_bibliography: ['works.bib']}}

texTest('LaTeX counts a book as we do, from real labels and citations', async () => {
  const {messages, text: source, folder} = await built('main.tex', fixture('book.md'), files)
  expect(messages).toEqual([])
  for (const line of [
    '\\frontmatter',
    '\\part{Theory}\\label{theory}',
    '\\section{Springs}\\label{springs}',
    'Chapter~\\ref{tides}',
    '\\begin{equation}\\label{force}',
    '\\begin{theorem}[Newton]\\label{law}',
    '\\citet{knuth}',
    '\\cite[p.~3]{lamport}',
    '\\nocite{uncited}',
    '\\index{tide!spring}'
  ]) {
    expect(source).toContain(line)
  }
  expect(folder.read('main.bib')).toContain('author = {Lamport, Leslie and {{Barnes and Noble}}}')

  const {faults, text} = compiled(folder)
  expect(faults).toEqual([])
  expect(text.replaceAll('- ', '')).toContain(
    'Refs: Part I, Chapter 1, Section 1.1, Appendix A, Figure 1, Figure 1.1, Figure 1.1b, Table 1.1, Table A.1, Listing 1.1, Equation 1.1, Theorem 1.1, Conjecture 1.2, 1.1.'
  )
  expect(text).toContain('Cites: Knuth [1] and more. [2, p. 3] Noted1 twice1')
  expect(text).toContain('Table 1.1: Heights')
  expect(text).toContain('ebb, see tide tide spring, 2')
})

test('rows keep their TeX, their labels and their tags', async () => {
  const rows = String.raw`\begin{align} \mathscr{A} \label{a} \\ b \tag*{T} \end{align}`
  const {text} = await built('main.tex', `$$$[tex]\n${rows}\n$$$\n\nBy \\eqref{a}.`)
  expect(text).toMatch(/mathrsfs.*\\mathscr\{A\} \\label\{a\}.*b \\tag\*\{T\}.*\(\\ref\{a\}\)/s)
})

texTest(
  'the example thesis compiles with no undefined reference',
  async () => {
    const folder = project()
    cpSync(join(repository, 'examples/thesis'), folder.folder, {recursive: true})
    expect((await build(folder.options({output: 'main.tex'}))).messages).toEqual([])
    expect(compiled(folder).faults).toEqual([])
  },
  120_000
)

texTest(
  'raw TeX gets its usual packages, a list its heading, and pdfLaTeX never stops',
  async () => {
    const source = '\\tableofcontents\n\n# A\n\n\\doublespacing\n\nA 🐍 in ℝ'
    const {folder, messages} = await built('main.tex', source, {}, {dialects: ['pandoc']})
    expect(messages).toContain('main.md:7:1 latex-character')
    const {faults, text} = compiled(folder)
    expect(faults).toEqual([])
    expect(text).toMatch(/^Contents A 1 A A \[U\+1F40D\] in R/)
  }
)

texTest('raw TeX gets what it uses of the header, and finds its files', async () => {
  const header = String.raw`\usepackage{fontspec}\usepackage{soul, framed, sourcecodepro}
\renewenvironment{Shaded}{}{}
\definecolor{sea}{HTML}{006699}
\newcommand\unused{}
\newcommand{\pkg}[1]{\textcolor{sea}{#1}}
\renewcommand{\motto}{Onward}`
  const folder = project({
    'header.tex': header,
    'part.tex': 'Kept apart',
    'main.md': `---\nheader-includes: \\input{header}\n---\n\n\\pkg{tides} \\motto\n\n\`\`\`{=latex}\n\\begin{framed}\\input{part}\\end{framed}\n\`\`\``
  })
  await build(folder.options({output: 'out/main.tex', dialects: ['pandoc']}))
  expect(folder.read('out/main.tex')).toContain('\\pkg{tides} \\motto\n\n\\begin{framed}')
  expect(folder.read('out/main.tex')).not.toMatch(/unused|Shaded|sourcecodepro/)
  const out = {folder: folder.path('out'), read: (name) => folder.read(`out/${name}`)}
  expect(compiled(out)).toMatchObject({faults: [], text: 'tides Onward Kept apart 1 '})
})

test('raw TeX loads no package for a size, or for a command that it defines', async () => {
  const source = String.raw`---
header-includes: \usepackage{titlesec}
---

\newcommand{\unit}[1]{\,#1}

\fontsize{9}{10}\selectfont`
  const {text} = await built('main.tex', source, {}, {dialects: ['pandoc']})
  expect(text).toContain('\\selectfont')
  expect(text).not.toMatch(/siunitx|titlesec/)
})

texTest('a review strikes out formulas, references and citations too', async () => {
  const source = `#[id=a] A {++b++}\n\n{--$$x$$ [$a] [^knuth]--}{>>@Ann: 100%<<}`
  const settings = {...withWorks, style: {class: 'article'}}
  const {text, folder} = await built('main.tex', source, files, {settings})
  for (const part of ['\\(x\\)', 'Section~\\ref{a}', '\\cite{knuth}'])
    expect(text).toContain(`\\sout{\\mbox{${part}}}`)
  expect(compiled(folder)).toMatchObject({faults: [], text: expect.stringContaining('[Ann: 100%]')})
})

test('a book’s contents get a chapter’s title', async () => {
  const {text} = await built('main.tex', '[[toc]]\n\n# A', {}, {settings: {style: {class: 'book'}}})
  expect(text).toContain('\\chapter*{Contents}')
})

test('a bibliography of the output’s name is never replaced', async () => {
  const mine = {...files, 'main.bib': '@book{mine}'}
  const {text, folder} = await built('main.tex', 'a[^knuth]', mine, {settings: withWorks})
  await build(folder.options({output: 'main.tex', settings: withWorks}))
  expect(text).toContain('\\bibliography{main-cited}')
  expect(folder.read('main.bib')).toBe('@book{mine}')
  expect(readdirSync(folder.folder).filter((name) => name.startsWith('main-'))).toEqual([
    'main-cited.bib'
  ])
})

test('with no file beside it, the .tex holds its bibliography', async () => {
  const folder = project({...files, 'main.md': 'a[^knuth]\n\n![b](dot.svg)'})
  const {value, messages} = await render(folder.options({format: 'latex', settings: withWorks}))
  expect(value).toMatch(/^\\begin\{filecontents\*\}.*@book\{knuth,/s)
  expect(messages.map(({ruleId}) => ruleId)).toEqual(['latex-lost'])
})

test('a list that chooses works is not left to BibTeX', async () => {
  const source = '# A\n\na[^knuth]\n\n# B\n\nb[^lamport]\n\n[[bib]][scope=chapter]'
  const {text} = await built('main.tex', source, files, {settings: withWorks})
  expect(text).not.toContain('\\bibliography{')
})

test('an author-date style stays one', async () => {
  const settings = {...withWorks, style: {csl: 'apa'}, latex: {citations: 'bibtex'}}
  const {text} = await built('main.tex', 'a [^knuth][prefix=see][^lamport]', files, {settings})
  expect(text).toContain('\\citep[see][]{knuth,lamport}')
  expect(text).toContain('\\bibliographystyle{plainnat}')
})

test('math is as typed only where LaTeX knows every command', async () => {
  const source = '$$\\frac{a}{b}$$, $$\\R$$, $$\\def\\x{y}\\x$$, $$\\input{secret}$$'
  const {text, ok} = await built(
    'main.tex',
    source.replace(/, [^,]*$/, ''),
    {},
    {settings: {math: {syntax: 'tex'}}}
  )
  expect(ok).toBe(true)
  expect(text).toContain('\\(\\frac{a}{b}\\), \\(\\mathbb{R}\\), \\(y\\)')
  const unread = await built('main.tex', source, {}, {settings: {math: {syntax: 'tex'}}})
  expect(unread).toMatchObject({ok: false, text: undefined})
})

test('a character that the fonts lack warns, until a preamble may have chosen one', async () => {
  expect((await built('main.tex', 'é ≤\n\nb 潮')).messages).toEqual(['main.md:3:1 latex-character'])
  const settings = {latex: {preamble: 'own.tex'}}
  const own = {'own.tex': '\\usepackage{xeCJK}'}
  const {messages, text} = await built('main.tex', '潮', own, {settings})
  expect(messages).toEqual([])
  expect(text).toContain('\\usepackage{xeCJK}')
  expect((await built('main.tex', 'a', own, {settings, safe: true})).text).not.toContain('xeCJK')
})

test('only a web address of a work can become a link', async () => {
  const works = {
    'a.bib': String.raw`@misc{b, title={B \href{javascript:b()}{x} $\href{javascript:b()}{y}$}, url={JavaScript:b()},
      note={\url{javascript:b()}}} @misc{w, title={W}, url={https://example.org/}}`,
    'a.json': '[{"id": "c", "type": "webpage", "title": "C", "URL": "run:c.sh", "note": "N"}]',
    'a.ris': 'TY  - GEN\nID  - d\nTI  - D\nUR  - file:///d\nER  - '
  }
  const source = `<[a.bib]\n<[a.json]\n<[a.ris]\n\n[a]:[title=A url="javascript:a()"]\n\n[[bib]][all]`
  const bib = (await built('main.tex', source, works)).folder.read('main.bib')
  expect(bib.match(/url = .*|\\(?:href|url)/g)).toEqual(['url = {https://example.org/}'])
  expect(bib).toContain('note = {javascript:a()}')
  expect(bib).toContain('note = {run:c.sh. N}')
})

test('with a CSL style, citations and the list are our text', async () => {
  const settings = {...withWorks, style: {csl: 'apa'}}
  const {text, folder} = await built('main.tex', 'a [^knuth]\n\n[[bib]]', files, {settings})
  expect(text).toMatch(/a \(.*Knuth, 19\d\d.*\\label\{bib-knuth\}Knuth, D\./s)
  expect(text).not.toMatch(/\\cite|natbib/)
  expect(readdirSync(folder.folder)).not.toContain('main.bib')
})

texTest('BibTeX shows a title once, a program’s DOI and a date of access', async () => {
  const works = `@article{a, title={Nameless}, journal={Sea}, year=2000}
    @book{b, author={Cy Ng and others}, title={Book}, publisher={Sea}, year=1999, edition=2}
    @software{s, author={Ann Lee}, title={Tool}, year=2001, doi={10.1/a_b}, version={2.0}}
    @online{o, author={Bob Roy}, title={Page}, year=2002, url={https://example.org/}, urldate={2003-04-05}}`
  const {folder} = await built('main.tex', '<[a.bib]\n\nSee [^a][^s][^o][^b].', {'a.bib': works})
  const {faults, text} = compiled(folder)
  expect(faults).toEqual([])
  expect(text.match(/Nameless/g)).toHaveLength(1)
  expect(text).toContain('Cy Ng et al. Book. Sea, 2nd edition')
  expect(text).toMatch(/Version 2\.0, doi: 10\.1\/a_b.*ccessed 2003-04-05/)
})

test('no style lowers the capitals in the kind of a thesis', async () => {
  const files = {'a.bib': '@phdthesis{a, author={Ng}, title={T}, school={S}, year=2000}'}
  const {folder} = await built('main.tex', '<[a.bib]\n\nSee [^a].', files)
  expect(folder.read('main.bib')).toContain('type = {{PhD thesis}}')
})

test.each([
  [String.raw`\overline{x}=3\,\upmu\mathrm{m}`, String.raw`\overline{x}=3\,\upmu\mathrm{m}`],
  [String.raw`\mathds{1}`, String.raw`\doublestruck{1}`],
  [String.raw`\boxed{x} \isin \reals`, String.raw`\boxed{x} \in \mathbb{R}`],
  [String.raw`\ce{H2O}`, String.raw`\ce{H2O}`],
  [String.raw`\begin{pmatrix*}[r]1\end{pmatrix*}`, String.raw`\begin{pmatrix*}[r]1\end{pmatrix*}`]
])('%s keeps its own TeX', async (typed, written) => {
  const {text, messages} = await built('main.tex', `$$$[tex]\n${typed}\n$$$`)
  expect(text.replace(/ +/g, ' ').replace(/ \n/g, '\n')).toContain(`\\[\n${written}\n\\]`)
  expect(messages).toEqual([])
})

texTest('TeX that only browsers take is made to compile', async () => {
  const formulas = String.raw`\begin{array}{c:c}a&b&\begin{array}{}c&d\end{array}\end{array}
\begin{pmatrix}1&2&3&4&5&6&7&8&9&10&11&12\end{pmatrix}
\begin{cases}a&b&c\end{cases} \begin{gathered}a&b\end{gathered}
x^\boldsymbol{a} x_\dots x_\operatorname{ab} x^° ≢ \overgroup{AB}
\text { a × \textbf{b} } \mbox{≤} a \hspace{3mu} b \mkern1em c \kern3mu d`
  const {folder, messages} = await built(
    'main.tex',
    formulas.replace(/.+/g, '$$$$$$[tex]\n$&\n$$$$$$\n')
  )
  expect([messages, compiled(folder).faults]).toEqual([[], []])
})

test('a formula that has to be translated says so', async () => {
  const {text, reasons} = await built('main.tex', '$$$[tex]\n\\overline{x} \\longdiv{4}\n$$$')
  expect(text).toContain('\\overline{x}')
  expect(reasons).toEqual([expect.stringContaining('`\\longdiv`')])
})

test.each(['main.tex', 'out.md'])('AsciiMath’s primes are raised in %s', async (output) => {
  const {text} = await built(output, "$$f'(x) + g''(x) + x^2'$$")
  expect(text).toContain("f'(x) + g''(x) + x^{2}{}'")
})
