import {render} from '@snekdown/build'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/project.ts'
import {read} from './support.ts'

const table = String.raw`\begin{table}[h]
\centering
\caption{Costs in \%}\label{tbl:a}
\begin{tabular}{l|r}
\toprule
Item & \textbf{Cost} \\ \midrule
% a & comment
A \& B & $x$ \\
\end{tabular}
\end{table}`

test.each([
  ['\\emph{a \\textbf{b}}~c', '<em>a <strong>b</strong></em>~c'],
  ['\\LaTeX is \\texttt{a\\_b}\\ldots', 'LaTeX is <code>a_b</code>…'],
  ['\\textit{G\\"odel~$x$}', '<em>Gödel\u00A0⟨math⟩</em>'],
  ['\\SI{3}{\\meter}', '⟨math⟩'],
  ['\\newcommand{\\also}[1]{and \\emph{#1}}a \\also{b}', 'a and <em>b</em>'],
  ['\\def\\pair#1#2{#2 #1}a \\pair{b}{c}', 'a c b']
])('%s keeps its words', (value, expected) => {
  expect(read(value)).toMatchObject({shape: `<p>${expected}</p>`, messages: []})
})

test('a heading is a level deeper where there are chapters', () => {
  expect(read('\\section*{A}').shape).toBe('<h1>A</h1>')
  expect(read('---\ndocumentclass: book\n---\n\\section*{A}').shape).toBe('<h2>A</h2>')
})

test('a figure and a table in LaTeX are shown, and can be referred to', () => {
  const figure = String.raw`\begin{figure}
\includegraphics[width=.5\linewidth]{a}
\caption{A \label{fig:a}}
\end{figure}`
  const {text, html, messages} = read(`${table}\n\n${figure}\n\n@tbl:a, \\ref{fig:a}`)
  expect(text).toBe('Table 1: Costs in % Item Cost A &amp; B ⟨math⟩ Figure 1: A Table 1, 1')
  expect(html).toContain('src="a.png"')
  expect(messages).toEqual([])
})

test('a figure keeps its caption and number where its drawing is left out, with one warning', () => {
  const value =
    '\\begin{figure}\n\\begin{tikzpicture}\n\n\\end{tikzpicture}\\caption{A}\\label{a}\n\\end{figure}'
  expect(read(`${value}\n\n\\ref{a}`)).toMatchObject({
    text: '[Drawing in TeX, not shown here] Figure 1: A 1',
    reasons: [expect.stringContaining('`\\begin{tikzpicture}` is left out')]
  })
})

test('macros hold for all formulas, from the text and from metadata', () => {
  const value =
    '---\nheader-includes: \\newcommand{\\a}{x}\n---\n\n$\\a \\b$\n\n\\newcommand{\\b}{y}'
  expect(read(value)).toMatchObject({text: '⟨math⟩', messages: []})
})

test('a macro that calls itself ends, with a warning', () => {
  expect(read('\\newcommand{\\a}{\\a\\a}\\a').messages).toEqual([
    expect.stringContaining('tex-left-out')
  ])
})

test('LaTeX gets raw TeX as it was typed, and numbers its labels itself', async () => {
  const folder = project({'main.md': `${table}\n\n@tbl:a \\vspace{1cm}`})
  const {value, messages} = await render(folder.options({dialects: ['pandoc'], format: 'pandoc'}))
  for (const tex of [table, '\\autoref{tbl:a} \\vspace{1cm}']) {
    expect(value).toContain(JSON.stringify(tex))
  }
  expect(messages).toEqual([])
})
