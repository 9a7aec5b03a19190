// The LaTeX packages that theses use.
import {expect, test} from 'vitest'
import {read, withWorks} from './support.ts'

const {raw} = String
const header = (tex, body) => `---\nheader-includes: |\n${tex.replace(/^/gm, '  ')}\n---\n\n${body}`
const figure = (id) => `![${id}](a.png){#fig:${id}}\n\n`
const picture = raw`\includegraphics{a.png}`

function reads(value, text) {
  expect(read(value, {files: {'a.txt': 'one\ntwo\nthree'}})).toMatchObject({text, messages: []})
}

test.each([
  [
    raw`\begin{figure}\includegraphics [width=1cm] {a.png} \caption [b] {A} \label {a}\end{figure} \ref {a}`,
    'Figure 1: A 1'
  ],
  ['\\epigraph{A}\n{B}', 'A B'],
  [raw`\hfill{Ann}`, 'Ann'],
  [raw`\num*{1.2e-3}`, '⟨math⟩'],
  [raw`\begin{tabular} {ll}\toprule{a} & b \\ \hline{c} & \ding{51}\end{tabular}`, 'a b c ✓'],
  [
    raw`\vskip 2em plus 1fil \parskip=\baselineskip \widowpenalty=100 \setlength\parindent{0pt}a`,
    'a'
  ],
  [raw`\mintinline{c}|a%b| \lstinline[language=C]|c|`, 'a%b c'],
  [raw`\textbf{\glqq Bj\o rn\grqq{} \textonehalf} \frac{1}{2}`, '„Bjørn“ ½ ⟨math⟩'],
  [`${figure('a')}See~\\ref{fig:a}`, 'Figure 1: a See 1'],
  [
    header(raw`\newcommand{\opt}[1]{\ifthenelse{\equal{#1}{}}{no}{#1}}`, raw`\opt{a} \opt{}`),
    'a no'
  ]
])('arguments and symbols: %j reads %j', reads)

const terms = raw`\newacronym[longplural={frames per second}]{fps}{FPS}{frame per second}
\DeclareAcronym{un}{short=UN, long=United Nations}
\newglossaryentry{m}
{
  name=mouse, plural=mice, description={an \emph{{animal}}, small}
}`

test.each([
  [
    header(terms, raw`\acrlongpl{fps}, \glspl{m}, \ac{un}, \ac{un}`),
    'frames per second, mice, United Nations (UN), UN'
  ],
  [header(terms, raw`\gls{un} \glsreset{un}\gls{un}`), 'United Nations (UN) United Nations (UN)'],
  [
    header(terms, '\\printglossary\n\n\\printacronyms[name=Short]\n\n\\gls{m} \\acs{un}'),
    'Glossary mouse an animal, small Short UN United Nations mouse UN'
  ],
  [
    header(terms, '# Terms\n\n\\printacronyms\n\n\\glsaddall'),
    'Terms FPS frame per second UN United Nations'
  ],
  ['\\printnomenclature\n\n\\nomenclature{c}{Speed}a', 'Nomenclature c Speed a']
])('glossaries: %j reads %j', reads)

test.each([
  [
    header(
      raw`\newcounter{q}\newcommand{\q}{\refstepcounter{q}Q\theq}`,
      '\\q\\label{a} \\q\\label{b} \\ref{b} \\setcounter{q}{4}\\Roman{q}'
    ),
    'Q1 Q2 2 IV'
  ],
  [header(raw`\newcounter{q}[section]`, '\\stepcounter{q}\\theq\n\n# A\n\n\\theq'), '1 A 0'],
  [
    `${figure('a')}${raw`\setcounter{figure}{0}\renewcommand{\thefigure}{S\arabic{figure}}`}\n\n${figure('b')}@fig:b`,
    'Figure 1: a Figure S1: b Figure S1'
  ],
  [header(raw`\numberwithin{figure}{section}`, `# A\n\n${figure('a')}`), 'A Figure 1.1: a'],
  [
    `---\ndocumentclass: book\n---\n\n\\counterwithout{figure}{chapter}\n\n# A\n\n${figure('a')}# B\n\n${figure('b')}`,
    'A Figure 1: a B Figure 2: b'
  ],
  ['---\nnumber-sections: true\n---\n\n\\setcounter{section}{-1}\n\n# A\n\n# B', '0 A 1 B']
])('counters: %j reads %j', reads)

test.each([
  [`${figure('a')}${figure('b')}\\cref{fig:a,fig:b}`, 'Figure 1: a Figure 2: b Figures 1 and 2'],
  [
    `---\nfigPrefix: [Abb., Abbn.]\n---\n\n${figure('a')}${figure('b')}[@fig:a; @fig:b]`,
    'Figure 1: a Figure 2: b Abbn. 1 and 2'
  ],
  [
    `---\nfilters: [pandoc-xnos]\nfignos-plus-name: Fig.\n---\n\n${figure('a')}@fig:a, +@fig:a`,
    'Figure 1: a 1, Fig. 1'
  ],
  [
    withWorks(raw`\parencites[3]{knuth}{lamport}`),
    expect.stringMatching(/^\(Knuth 1984, 3; Lamport 1986\)/)
  ],
  [withWorks(raw`\nocite{knuth}`), expect.stringMatching(/^Knuth, Donald/)]
])('references: %j reads %j', reads)

test.each([
  [
    raw`\begin{figure}\begin{minipage}{1cm}${picture}\caption{A}\label{a}\end{minipage}${picture}\caption{B}\label{b}\end{figure} \ref{b}`,
    'Figure 1: A Figure 2: B 2'
  ],
  [
    raw`\begin{figure}\subcaptionbox{A\label{a}}{${picture}}\begin{minipage}{1cm}${picture}\subcaption{B}\end{minipage}\caption{C}\caption*{D}\end{figure} \ref{a}`,
    '(a) A (b) B Figure 1: C D 1a'
  ],
  [raw`\begin{tabu} to \linewidth {ll}a & b\end{tabu}`, 'a b'],
  [raw`\lstinputlisting[firstline=2,lastline=2]{a.txt}`, 'two'],
  [
    raw`\begin{enumerate}[label=RQ\arabic*:]\item a\item b\label{b}\end{enumerate} \ref{b}`,
    'RQ1: a RQ2: b RQ2'
  ],
  [raw`\begin{steps}\item $a$\end{steps}`, '⟨math⟩'],
  [header(raw`\declaretheorem[name=Satz]{satz}`, raw`\begin{satz}$a$\end{satz}`), 'Satz 1. ⟨math⟩'],
  [header(raw`\newtcolorbox{aim}[1]{title=#1}`, raw`\begin{aim}{Aim}$a$\end{aim}`), 'Aim ⟨math⟩'],
  [raw`\addchap{A} \dictum[B]{C}`, 'A C B']
])('blocks: %j reads %j', reads)

test('a list counts as its options say', () => {
  const {html} = read(
    raw`\begin{enumerate}[(a)]\item a\end{enumerate}\begin{enumerate}[resume]\item b\end{enumerate}`
  )
  expect(html).toMatch(/<ol type="a".*<ol start="2">/s)
})

test.each([
  [
    header(
      raw`\def\LState{\State\unskip}`,
      raw`\begin{algorithmic}[1]\Require a \Switch{b} \LState \Call{c}{d} \EndSwitch\end{algorithmic}`
    ),
    'Require: a|1: switch b|2: c(d)|3: end switch'
  ],
  [
    raw`\begin{algorithm}\SetKwProg{Fn}{Function}{:}{}\SetKwFunction{F}{Main}\Fn{\F{x}}{\lIf{a}{b}}\end{algorithm}`,
    'Function Main(x) :|if a then|b|end if|end'
  ]
])('pseudocode with its author’s commands: %j', (value, expected) => {
  const {shape, messages} = read(value)
  const lines = shape.split('<br>').map((line) =>
    line
      .replace(/<[^>]*>/g, '')
      .replace(/\s+/g, ' ')
      .trim()
  )
  expect([lines.join('|'), messages]).toEqual([expected, []])
})

const numbered = (body) => `---\nnumber-sections: true\n---\n\n${body}`

test.each([
  [numbered('# A\n\\pagenumbering{arabic}\n\nb\n\n## C\n\n# D'), '1 A b 1.1 C 2 D'],
  [numbered('## A\n\n## B\n\n# C'), '1 A 2 B 3 C'],
  [raw`\IfFileExists{a.txt}{b}{c} \IfFileExists{no.txt}{d}{e}`, 'b e'],
  [
    header(raw`\newcommand{\boss}[1]{\gdef\@boss{#1}}\boss{Bo}\def\show{By \@boss}`, '\\show'),
    'By Bo'
  ],
  [numbered('## Abstract\n\n# A'), 'Abstract 1 A'],
  ['\\setcounter{secnumdepth}{0}\n\n# A\n\n\\setcounter{secnumdepth}{2}\n\n# B', 'A 1 B'],
  [
    header(
      raw`\newtheorem{aim}{Aim}`,
      '\\Begin{aim}[Main]\\label{a}\n\n*b*\n\n\\End{aim}\n\n\\ref{a}'
    ),
    'Aim 1 (Main). b 1'
  ],
  ['```{=latex}\n\\begin{lemma}\n```\n\na\n\n```{=latex}\n\\end{lemma}\n```', 'Lemma 1. a'],
  [
    header(
      raw`\def\dir{.}\newenvironment{own}[1]{\def\id{#1}\begin{figure}}{\caption{C}\label{\id}\end{figure}}`,
      raw`\begin{own}{a}\includegraphics{\dir/a.png}\end{own} \ref{a}`
    ),
    'Figure 1: C 1'
  ],
  [raw`\afterpage{\begin{tabular}{l}a\end{tabular}}`, 'a'],
  ['a\\char`~b \\char"41 \\nobreakdash-c \\underline{\\hspace{8cm}}', `a~b A-c ${'_'.repeat(20)}`],
  [withWorks(raw`$\cite{knuth}$`), expect.stringMatching(/^\(Knuth 1984\)/)]
])('habits: %j reads %j', reads)

test('the rows before `\\endhead` are the head', () => {
  expect(read(raw`\begin{longtable}{l}a\\\endhead b\\c\end{longtable}`).shape).toContain('<th>a')
})

test('a URL without a scheme is a host, or no link', () => {
  expect(read(raw`\url{example.org} \url{a_b}`).html).toMatch(/"https:\/\/example.org".*<code>a_b/)
})

test('files are found as TeX finds them', () => {
  const files = {'own.sty': raw`\newcommand{\sea}{Tides}`, bare: 'a', 'b.svg': '', 'b.pdf_tex': ''}
  const value = header(raw`\usepackage{own}`, raw`\sea \input{bare} \input{b.pdf_tex}`)
  expect(read(value, {files})).toMatchObject({
    text: 'Tides a',
    html: expect.stringContaining('src="b.svg"'),
    messages: []
  })
})

test.each([
  [raw`\hypertarget{a}{\section*{Abstract}\label{a}} b`, 'Abstract b'],
  [raw`\begin{fullwidth}\begin{center}$a$\end{center}\end{fullwidth}`, '⟨math⟩'],
  [raw`\epigraphhead[1]{\epigraph{A}{B}} \cleartooddpage`, 'A B'],
  [
    raw`\SetKwProg{Fn}{Function}{}{} \begin{algorithm}\caption{S}\KwIn{a}\Fn{b}{c}\end{algorithm}`,
    'Algorithm 1 (S). Input: aFunction b cend'
  ],
  [
    `---\nlof: true\n---\n\nb\n\n\\tableofcontents\n\n# A\n\n${figure('a')}`,
    'b A Figure 1: a A Figure 1: a'
  ],
  [
    '---\nbibliography: refs.bib\ninclude-after: Signed\n---\n\n@knuth\n\n# Works',
    expect.stringMatching(/Works Knuth.*Signed$/)
  ]
])('frames and order: %j reads %j', reads)

test.each([
  ['a\n\n!include b_c.md\n\nd', 'a Sea d'],
  ['```{.include}\n// no\nb_c.md\n```', 'Sea'],
  ['```{.c include=a.txt startLine=2 endLine=2}\n```', 'two'],
  [
    '---\nfilters: [pandoc-include]\n---\n\n```\n!include a.txt\n```\n\n```\n!include\n```',
    'one two three !include'
  ],
  [`---\nfilters: [pandoc-crossref]\n---\n\n${figure('a')}`, 'Bild 1: a']
])('the work of a filter: %j reads %j', (value, text) => {
  const files = {
    'a.txt': 'one\ntwo\nthree',
    'b_c.md': '*Sea*',
    'pandoc-crossref.yaml': 'figureTitle: Bild'
  }
  expect(read(value, {files})).toMatchObject({text, messages: []})
})

test.each(['a\n\n!include b.md', 'a\n\n```{.include}\nb.md\n```'])(
  'a missing file is reported at its line, in %j',
  (value) => {
    expect(read(value).messages).toEqual(['main.md:3:1 file-missing'])
  }
)

test('`appendices` may end in another file', () => {
  const value = numbered('# A\n\n\\begin{appendices}\n\n!include b.md')
  const files = {'b.md': '# B\n\n\\end{appendices}'}
  expect(read(value, {files})).toMatchObject({text: '1 A A B', messages: []})
})

test.each([
  [header(raw`\setcounter{secnumdepth}{3}`, '# A'), '1 A'],
  ['| a |\n|---|\n| b |\n\nTable: C {#tbl:a}.\n\n@tbl:a', 'Table 1: C. a b Table 1'],
  [
    ['-'.repeat(30), 'a', '-'.repeat(30), 'b', '-'.repeat(30), '\n: C {#tbl:a}'].join('\n'),
    'Table 1: C a b'
  ],
  [raw`\keys{\ctrl + C} \menu{File > Save}`, 'Ctrl + C File › Save']
])('%j reads %j', reads)

test.each([
  ['\\Begin{lemma}[S] \\label{a}\nb\n\n- c\n\\End{lemma}\n\nd \\ref{a}', 'Lemma 1 (S). b c d 1'],
  [
    '---\ntop-level-division: part\nnumber-sections: true\n---\n\n# A\n\n## B\n\n### C',
    'Part I A 1 B 1.1 C'
  ]
])('structure: %j reads %j', reads)

test('a derivation of bussproofs is a formula', () => {
  const {html, messages} = read(
    raw`\begin{prooftree}\AxiomC{$a$}\AxiomC{b}\RightLabel{R}\BinaryInfC{$c$}\end{prooftree}`
  )
  expect(html).toMatch(/<mfrac>.*>a<.*>b<.*>c<.*<\/mfrac>.*>R</s)
  expect(messages).toEqual([])
})

test('a field of BibTeX may be empty', () => {
  const files = {'refs.bib': '@misc{a, number = , author = {Ann Lee}, title = {T}, year = 2000}'}
  expect(read(withWorks('@a'), {files}).text).toMatch(/^Lee \(2000\)/)
})

test.each([
  [
    header(raw`\let\old\footnote\renewcommand{\footnote}[1]{\old{#1!}}`, raw`a\footnote{b}`),
    expect.stringMatching(/^a1 .*b!/)
  ],
  ['```{\n\t#lst:a .c\n\tcaption="B"\n}\nf() {}\n```\n\n@lst:a', 'Listing 1: B f() {} Listing 1'],
  [`---\nlang: ngerman\n---\n\n${figure('a')}`, 'Abbildung 1: a']
])('old habits: %j reads %j', reads)

test('a style may be named without its extension', () => {
  const style = `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0">
<citation><layout><text variable="title"/></layout></citation></style>`
  const value = '---\nbibliography: refs.bib\ncsl: own\n---\n\n[@knuth]'
  expect(read(value, {files: {'own.csl': style}}).text).toBe('TeX')
})
