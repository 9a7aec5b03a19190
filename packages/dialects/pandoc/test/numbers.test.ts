// Numbers that only LaTeX's commands name.
import {expect, test} from 'vitest'
import {built} from '../../../writers/pandoc/test/support.ts'
import {read, withWorks} from './support.ts'

const {raw} = String
const notes = raw`x^[a] y\footnote{b\label{b}} z[^n] \ref{b} \ref{c}

[^n]: c\label{c}`
const works = raw`

\begin{thebibliography}{9}
\bibitem{a} Ann. \newblock {\em Tides}.
\bibitem[Bo et~al.(1984)Bo, Cy and Di]{b} Bo.

\bibitem{c}
Cy.
\end{thebibliography}`
const list = 'References [1] Ann. Tides. [Bo et al., 1984] Bo. [2] Cy.'

test.each([
  [notes, 'x1 y2 z3 2 3 '],
  ['# A\n\n# B\n\n## C\n\nIn \\thesection, \\thesubsection{} and', 'A B C In 2, 2.1 and'],
  [
    '---\ndocumentclass: book\n---\n\n\\setcounter{chapter}{4}\n\n# A\n\nIn \\thechapter, \\thesection.',
    'A In 5, 5.0.'
  ],
  [
    raw`\begin{subequations}\label{all}
\begin{align} a \label{x} \\ b \label{y} \end{align}
\end{subequations}

$$c \label{z}$$

\eqref{all} \eqref{x} \eqref{y} \eqref{z}`,
    '(1) (1a) (1b) (2)'
  ],
  [
    raw`\cite{a,c} \cite[p. 3]{b} [see @c, here]${works}`,
    `[1, 2] [Bo et al., 1984, p. 3] [see 2, here] ${list}`
  ],
  [raw`x\footnote{In \cite{c}}${works}`, 'In [2]'],
  [withWorks(raw`\cite{a,knuth}${works}`), '[1] (Knuth 1984)']
])('%j has %j', (typed, expected) => {
  const {text, messages} = read(typed)
  expect(text).toContain(expected)
  expect(messages).toEqual([])
})

test('LaTeX resolves the labels in its footnotes, and its own list of works', async () => {
  const source = raw`\cite[p. 3]{a} ${notes}${works}`
  const {folder} = await built('main.tex', source, {}, {dialects: ['pandoc']})
  const tex = folder.read('main.tex')
  expect(tex).toMatch(
    /\\cite\[\{p\.~3\}\]\{a\}.*\\footnote\{c\\label\{c\}\} \\ref\{b\} \\ref\{c\}/s
  )
  expect(tex).toContain('\\bibitem{c}')
})
