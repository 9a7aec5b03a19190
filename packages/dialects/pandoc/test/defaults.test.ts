// Pandoc's defaults files, and the LaTeX templates that they name.
import {render} from '@snekdown/build'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/project.ts'
import {fillTemplate} from '../src/tex/template-language.ts'
import {bibtex} from './support.ts'

const {raw} = String
const files = {
  'd.yaml': `input-files: [in/*.md]
metadata-file: meta.yml
variables: {documentclass: report}
bibliography: refs
template: thesis
number-sections: true
toc: true`,
  'meta.yml': 'title: Tides\ndegree: R&D\nsupervisor: [Ann, Bo]\ninclude-before: I declare.',
  'refs.bib': bibtex,
  'in/1.md': '# One\n\n$\\R$ @knuth',
  'in/2.md': '# Two\n\n## Sub\n\nText',
  'templates/thesis.latex': raw`\newcommand{\R}{\mathbb{R}}
\setcounter{secnumdepth}{$if(numbersections)$5$else$0$endif$}
\begin{document}
\begin{titlepage}
$title$ \\ For $degree$ \\ By $for(supervisor)$$supervisor$$sep$ and $endfor$
\end{titlepage}
$include-before$
$if(toc)$\tableofcontents$endif$
$body$
Colophon
\end{document}`
}
const rendered = (format, more = {}) =>
  render(project({...files, ...more}).options({input: 'd.yaml', format}))

test('a defaults file is an entry, and its template gives macros', async () => {
  const {value, messages} = await rendered('html')
  expect(messages).toMatchObject([{ruleId: 'metadata-ignored', file: 'meta.yml'}])
  expect(value.replace(/<[^>]*>/g, '')).toMatch(/1\sOne\s+ℝ.*Knuth \(1984\).*2\.1\sSub/s)
})

test('on pages, a template gives the title page its lines, and its text its place', async () => {
  const {value, messages} = await rendered('typst')
  expect(messages).toEqual([])
  const body = value.slice(value.lastIndexOf('#title-page'))
  expect(body).toMatch(/For R&D.*By Ann and Bo.*I declare.*\[Contents\].*Two.*Colophon/s)
  expect(body.match(/#contents/g)).toHaveLength(1)
})

test('a defaults file without inputs is an error', async () => {
  const {messages} = await rendered('html', {'d.yaml': 'to: pdf'})
  expect(messages).toContainEqual(expect.objectContaining({ruleId: 'defaults-invalid'}))
})

test.each([
  ['$$1 $a$ $-- note\n$missing$', '$1 x '],
  ['$if(no)$1$elseif(a)$2$else$3$endif$4', '24'],
  ['a\n$if(a)$\nb\n$endif$\nc', 'a\nb\nc'],
  ['$for(list)$$it.name$/$list.name/uppercase$$sep$, $endfor$', 'p/p, q/q'],
  ['$part.tex()$$if(a)$open', 'open']
])('the template %j gives %j', (template, text) => {
  const values = {a: 'x', no: false, list: [{name: 'p'}, {name: 'q'}]}
  expect(fillTemplate(template, (path) => values[path], String)).toBe(text)
})

test('on pages, the words of an unknown command stay in their sentence', async () => {
  const {value} = await rendered('typst', {'in/2.md': raw`Press \keystroke{Enter} now`})
  expect(value).toContain('Press Enter now')
})

test('the hooks of the package titling add lines to the title page', async () => {
  const header = raw`\preauthor{\begin{center} PhD thesis\\} \postauthor{\end{center}}`
  const {value, messages} = await rendered('typst', {
    'd.yaml': 'input-file: in/2.md\ntitle: Tides\ninclude-in-header: h.tex',
    'h.tex': header
  })
  expect(messages).toEqual([])
  expect(value.slice(value.lastIndexOf('#title-'))).toMatch(/Tides.*lines:.*PhD thesis/s)
})

test('on pages, nothing counts by chapters that have no numbers', async () => {
  const {value} = await rendered('typst', {
    'd.yaml': 'input-file: in/2.md\ndocumentclass: book\nnumber-sections: false',
    'in/2.md': '# A\n\n# B\n\n| a |\n|---|\n| 1 |\n\n: T'
  })
  expect(value).toMatch(/Table.1[^.]/)
})
