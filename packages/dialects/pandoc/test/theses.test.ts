// What the authors of theses type.
import {expect, test} from 'vitest'
import {read, withWorks} from './support.ts'

const {raw} = String
const header = (tex, body) => `---\nheader-includes: |\n  ${tex}\n---\n\n${body}`
const figure = '![A](a.png){#fig:a}\n\n'

test.each([
  [raw`\noindent a \vspace{1cm} b \setcounter{page}{1}`, 'a b'],
  [raw`Sign \hrulefill`, `Sign ${'_'.repeat(20)}`],
  [raw`\verb|a_*b*| \c{c}a`, 'a_*b* ça'],
  [
    header(
      raw`\newtheorem{lem}{Lemma}\newtheorem{thm}[lem]{Satz}\newtheorem*{claim}{Claim}`.replace(
        /(?<=.)\\new/g,
        '\n  \\new'
      ),
      raw`\begin{lem}$a$\end{lem} \begin{thm}$a$\end{thm} \begin{claim}$a$\end{claim}`
    ),
    'Lemma 1. ⟨math⟩ Satz 2. ⟨math⟩ Claim. ⟨math⟩'
  ],
  [
    header(raw`\newenvironment{aim}[1]{#1:}{Done}`, raw`\begin{aim}{Aim}$a$\end{aim}`),
    'Aim: ⟨math⟩ Done'
  ],
  [header(raw`\renewcommand{\figurename}{Bild}`, figure), 'Bild 1: A'],
  [
    raw`\begin{figure}\subfloat[L\label{l}]{\includegraphics{a.png}}\caption{B}\label{b}\end{figure} \ref{l}`,
    '(a) L Figure 1: B 1a'
  ],
  [
    raw`\begin{center}\includegraphics{a.png}\captionof{figure}{C}\label{c}\end{center}`,
    'Figure 1: C'
  ],
  [
    raw`\begin{table}\begin{threeparttable}\caption{T}\label{t}\begin{tabular}{ll}\makecell{a} & \begin{itemize}\item b\end{itemize}\end{tabular}\begin{tablenotes}\item c\end{tablenotes}\end{threeparttable}\end{table}`,
    'Table 1: T a b c'
  ],
  [`${raw`\begin{lstlisting}[caption={A, b}]`}\nx\n\\end{lstlisting}`, 'Listing 1: A, b x'],
  [raw`\lstinputlisting{a.txt}`, 'code'],
  [`${raw`\begin{tabbing}xx \= x \kill`}\na \\> b\\end{tabbing}`, 'a b'],
  [raw`\begin{center}$= $\end{center}`, '⟨math⟩'],
  ['a <select><option>b</option></select> c', 'a b c'],
  ['::: {#fig-a}\n![](a.png){#fig-a}\n\nB\n:::', 'Figure 1: B'],
  ['---\nnumber-sections: true\n---\n\n\\chapter{A}\n\n# B', '1 A 1.1 B'],
  ['# A {#sec-a} ![](a.png)\n\n@sec-a', '1 A Section 1'],
  [raw`\begin{array}{c}1\end{array}`, '⟨math⟩'],
  ['---\nlof: true\n---\n\n![Fig. 2. A](a.png)', 'Fig. 2. A'],
  [raw`$\sum_\limits{i}^n a$`, '⟨math⟩'],
  [raw`a \vrule width1pt height 2.5cm b`, 'a b'],
  [raw`\colorbox{red}{\begin{minipage}{5cm}Tides\end{minipage}}`, 'Tides'],
  [
    raw`\begin{threeparttable}\begin{longtable}{ll}\caption{T}\label{t}\\ a & b\end{longtable}\end{threeparttable}`,
    'Table 1: T a b'
  ],
  [`---\ncrossref: {fig-title: '**Bild**'}\n---\n\n${figure}`, 'Bild 1: A'],
  ['::: {#exm-}\na\n:::\n\n::: {#exm-}\nb\n:::', 'Example 1. a Example 2. b'],
  ['| a |\n|---|\n| b |\n\n:C {#tbl-a}', 'Table 1: C a b'],
  ['[e.org/~a](https://e.org/~a)', 'e.org/~a'],
  [header(raw`\newcommand{\circled}[1]{\tikz{\node{#1};}}`, raw`See \circled{1}`), 'See 1'],
  [raw`\lstset{a} b \break $\red{c}$`, 'b ⟨math⟩'],
  [`---\nlang: nb\n---\n\n${figure}`, 'Figur 1: A'],
  [`---\nlang: tr\n---\n\n${figure}`, 'Şekil 1: A'],
  [raw`\(\bar{x}\) \(a\) \[1\] \[ a \mid b \]`, '⟨math⟩ (a) [1] ⟨math⟩'],
  [raw`\textbf{A\space B\vspace {1 cm}} \rhead{c}`, 'A B'],
  [raw`\title{Tides} \author{Ann} \thetitle, \theauthor`, 'Tides, Ann'],
  ['---\nfrom: markdown+emoji\n---\n\n:snake: :no-such:', '🐍 :no-such:'],
  [':snake:', ':snake:'],
  [raw`$$\text{if $x \in [0, 1)$} \text{a_b}$$`, '⟨math⟩'],
  ['$$a$$ {#eq:}\n\n$$b$$ {#eq:}', '⟨math⟩(1)⟨math⟩(2)'],
  ['---\nbibliography: true\n---\n\n5\\textcelsius', '5°C'],
  [': A {#lst:a}\n```\nb\n```\n\n: C {#lst:c}\n```\nd\n```', 'Listing 1: A b Listing 2: C d'],
  [
    `~~~pseudocode\n#| label: alg-a\n${raw`\begin{algorithm}\caption{S}\begin{algorithmic}\State b\end{algorithmic}\end{algorithm}`}\n~~~\n\n@alg-a`,
    'Algorithm 1 (S). b Algorithm 1'
  ],
  ['---\nnumber-sections: true\ndocumentclass: infthesis\n---\n\n\\chapter{A}\n\n# B', '1 A 1.1 B'],
  [raw`\begin{table}\bgroup\input{t}\egroup\end{table}`, 'Table 1: T a'],
  [
    raw`\begin{algorithm}\caption{S}\KwIn{a}\Begin{\KwSty{b}\;}\end{algorithm}`,
    'Algorithm 1 (S). Input: ab'
  ],
  [raw`\minipage{1cm} $\sim$5 \endminipage`, '⟨math⟩5'],
  [header(raw`\usepackage[english,spanish]{babel}`, figure), 'Figura 1: A'],
  [raw`\begin{picture}(18,3)\put(0,0){\includegraphics{a.png}}\end{picture} a`, 'a'],
  [raw`if \theta is \geq 0`, 'if ⟨math⟩ is ⟨math⟩ 0'],
  ['\\footnotesize\n| a |\n|---|\n| b |\n\n: C {#tbl:a}', 'Table 1: C a b'],
  [raw`\footnotesize a \small{b}`, 'a b'],
  [
    header(raw`\newglossaryentry{w}{name={Web}, description={x}}`, raw`\gls{w} \glspl{w}`),
    'Web Webs'
  ],
  [
    header(raw`\makeatletter\newcommand{\llangle}{\savebox{\@b}{x}}\makeatother`, raw`$\llangle$`),
    '⟨math⟩'
  ],
  [
    raw`\begin{algorithm}\caption{S}\begin{algorithmic}\If{a} \State b \EndIf\end{algorithmic}\end{algorithm}`,
    'Algorithm 1 (S). if a then b end if'
  ],
  [raw`\begin{acronym}\acro{UN}{United Nations}\end{acronym}`, 'UN United Nations'],
  [
    `${figure}Figure @fig:a, fig. @fig:a, the figure. @fig:a`,
    'Figure 1: A Figure 1, fig. 1, the figure. Figure 1'
  ],
  [`${figure}So {@fig:a}a, +@fig:a, !@fig:a`, 'Figure 1: A So Figure 1a, Figure 1, 1'],
  ['b\n![A](a.png){#fig:a}\nc @fig:a', 'b Figure 1: A c Figure 1'],
  ['---\nautoEqnLabels: true\n---\n\n$$a$$\n\n$$b$$ {#eq:b}\n\n[-@eq:b]', '⟨math⟩(1)⟨math⟩(2)2'],
  [raw`$\require{cancel}\enclose{circle}{U}\bbox[red]{\class{a}{\unicode{x263A}}}$`, '⟨math⟩']
])('%j reads %j', (value, text) => {
  expect(
    read(value, {
      files: {'a.txt': 'code', 't.tex': raw`\caption{T}\label{t}\begin{tabular}{l}a\end{tabular}`}
    })
  ).toMatchObject({text, messages: []})
})

test('a picture is found on `\\graphicspath`, and beside an EPS file', () => {
  const value = header(raw`\graphicspath{{in/}}`, raw`\includegraphics{b.eps}`)
  expect(read(value, {files: {'in/b.eps': '', 'in/b.png': ''}}).html).toContain('src="in/b.png"')
})

test.each([
  ['::: {.callout-tip title = "a = b" collapse=true}\nc\n:::', /^<details.*<summary.*>a = b</s],
  ['::: {callout-example}\nc\n:::', /snek-callout-note.*>Example</s]
])('%j is a callout', (value, pattern) => {
  expect(read(value).html).toMatch(pattern)
})

test('the blocks of algorithm2e are lines', () => {
  const tex = raw`\begin{algorithm}\KwIn{n} \While{b}{\eIf{c}{d\;}{e\;}}\end{algorithm}`
  const lines = read(tex).shape.split('<br>')
  expect(lines.map((line) => line.replace(/<[^>]*>/g, '').trim()).join('|')).toBe(
    'Input: n|while b do|if c then|d|else|e|end if|end while'
  )
})

test('a picture with a path of the author’s machine is found in the project', () => {
  const {html} = read('![](/home/ann/thesis/in/b.png)', {files: {'in/b.png': ''}})
  expect(html).toContain('src="in/b.png"')
})

test.each([
  ['a\n```{#lst:a .c caption="`b` c"}\nd\n\n e\n```\n\n# F', 'a Listing 1: b c d e F'],
  ['| a |\n|---|\n| b |\n\n: C {#tbl-a}{.striped}', 'Table 1: C a b'],
  [withWorks(raw`In \citetitle{knuth}`), 'In TeX'],
  ['a\\index{b}\n\n\\printindex', /^a Index /],
  ['a\\index{b}\n\n# My index\n\n\\printindex', /^a My index (?!Index)/],
  ['a\n\n\\printindex', /^a$/],
  ['a[^1]\n\n[^1]:\n\n  b\n\nc', /^a1 c .*b/],
  ['a[^1][^2]\n\n[^1]: b\n\n[^2]: c', /^a1,2 /],
  ['---\nnumber-sections: true\n---\n\n# A\n\n```{=latex}\n\\appendix\n```\n\n# B', /A B$/]
])('%j shows %j', (value, expected) => {
  const {text, messages} = read(value)
  expect([text, messages]).toEqual([expect.stringMatching(expected), []])
})

test('a named note is shared between files, and a numbered one is not', () => {
  const files = {'a.md': 'a[^n] b[^1]\n\n[^n]: c\n\n[^1]: d', 'b.md': 'e[^n] f[^1]'}
  const {text} = read('<[a.md]\n\n<[b.md]', {files, dialects: ['pandoc', 'snekdown']})
  expect(text).toMatch(/^a1 b2 e1 f(?!2)/)
})

test.each([raw`\includesvg{b}`, raw`\ThisULCornerWallPaper{1}{b}`])('%s is a picture', (tex) => {
  expect(read(tex, {files: {'b.svg': ''}}).html).toContain('src="b.svg"')
})
