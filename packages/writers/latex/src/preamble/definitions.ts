// The commands and environments that a document gets once it uses them.

const {raw} = String

export const definitions = {
  abstract: {
    source: raw`\newenvironment{abstract}{\chapter*{\abstractname}
  \addcontentsline{toc}{chapter}{\abstractname}\markboth{\abstractname}{\abstractname}}{}`
  },
  callout: {
    source: raw`\newenvironment{callout}[1]{\begin{quote}\textbf{#1}\par\nopagebreak}{\end{quote}}`
  },
  codelines: {
    source: raw`% Code that cannot be verbatim text where it stands.
\newenvironment{codelines}{\par\smallskip\raggedright\ttfamily\footnotesize\upshape\frenchspacing
  \everypar{\hangindent2em}}{\par\smallskip}`
  },
  decimal: {
    source: raw`% \decimal{1}{.5} lines up in a column that starts with \decimalwidths{100}{.25}.
\newlength{\wholewidth}\newlength{\fractionwidth}
\newcommand{\decimalwidths}[2]{\settowidth{\wholewidth}{#1}\settowidth{\fractionwidth}{#2}}
\newcommand{\decimal}[2]{\makebox[\wholewidth][r]{#1}\makebox[\fractionwidth][l]{#2}}`
  },
  doublestruck: {
    source: raw`\DeclareRobustCommand{\doublestruck}[1]{\mathrm{\mathrlap{#1}\mkern2.2mu#1}}`,
    packages: 'mathtools'
  },
  fitmath: {
    source: raw`% A formula that shrinks if it is wider than the line. The option is the room for its number.
\DeclareRobustCommand{\fitmath}[2][0em]{\adjustbox{max width=\dimexpr\linewidth-#1}{$\displaystyle#2$}}`,
    packages: 'adjustbox'
  },
  heading: {
    source: raw`% A heading in a list, a quote or a table.
\newcommand{\innerheading}[1]{\par\smallskip\noindent\textbf{#1}\par\nopagebreak}`
  },
  ieeeCaptions: {
    source: raw`% The captions of the class, which the package caption does not know.
\captionsetup{font=footnotesize, labelsep=period}\captionsetup[sub]{font=footnotesize}
\captionsetup[table]{labelsep=newline, textfont=sc, justification=centering}`,
    packages: 'subcaption'
  },
  index: {
    source: raw`\makeindex
\makeatletter
\renewenvironment{theindex}{\if@twocolumn\else\begin{multicols}{2}\fi
  \raggedright\let\item\@idxitem}{\par\if@twocolumn\else\end{multicols}\fi}
\makeatother`,
    packages: 'makeidx multicol'
  },
  inplace: {
    source: raw`% A figure, a table or a listing that does not float, and may run over several pages.
\newenvironment{inplace}[1]{\par\addvspace{\medskipamount}\needspace{5\baselineskip}%
  \hsize\linewidth\captionsetup{type=#1}}{\par\addvspace{\medskipamount}}`,
    packages: 'caption needspace'
  },
  listentries: {
    source: raw`% The entries of the contents or of a list of figures, with room for a number such as 10.12.
\makeatletter
\newcommand{\listentries}[1]{\@starttoc{#1}}
\@ifundefined{chapter}{}{\def\l@section{\@dottedtocline{1}{1.5em}{3em}}%
  \def\l@subsection{\@dottedtocline{2}{4.5em}{3.8em}}}
\def\l@figure{\@dottedtocline{1}{0em}{3em}}\let\l@table\l@figure
\makeatother`
  },
  lstlisting: {
    source: raw`\lstset{basicstyle=\ttfamily\footnotesize\upshape, columns=fullflexible, keepspaces, upquote,
  breaklines, showstringspaces=false, tabsize=4, xleftmargin=1em, numberstyle=\tiny, numbersep=6pt,
  keywordstyle=\color{blue!60!black}, stringstyle=\color{green!40!black}, commentstyle=\color{black!60}}`,
    packages: 'listings'
  },
  chancery: {source: raw`\DeclareMathAlphabet{\chancery}{OT1}{pzc}{m}{it}`},
  notes: {
    source: raw`% A footnote that is marked twice, or in a heading, a table or a caption, has a label.
\DeclareRobustCommand{\notemark}[1]{\textsuperscript{\normalfont\ref{#1}}}
\newcommand{\notetext}[2]{\stepcounter{footnote}\footnotetext{\label{#1}#2}\ifvmode\nobreak\fi}`
  },
  numberedas: {
    source: raw`% Gives the figure, table or theorem in it a number of its own.
\newenvironment{numberedas}[3]{\addtocounter{#1}{-1}%
  \expandafter\def\csname the#1\endcsname{#2}\expandafter\def\csname theH#1\endcsname{own.#3}}{}`
  },
  ragged: {
    source: raw`% Ragged lines without hyphens. Unlike \raggedright, it keeps the indents.
\makeatletter\AtBeginDocument{\@rightskip\@flushglue\rightskip\@flushglue\hyphenpenalty10000 }\makeatother`
  },
  runningHeads: {
    source: raw`% Running heads without capitals, which would change the keys of references too.
\AtBeginDocument{%
  \renewcommand{\chaptermark}[1]{\markboth{\headnumber\thechapter#1}{\headnumber\thechapter#1}}%
  \renewcommand{\sectionmark}[1]{\markright{\headnumber\thesection#1}}}
\newcommand{\headnumber}[1]{\ifnum\value{secnumdepth}<0 \else#1\enspace\fi}`
  },
  smallnotes: {
    source: raw`\newcommand{\smallnotes}[1]{\par\nopagebreak\smallskip{\footnotesize#1\par}}`
  },
  wrappingColumn: {
    source: raw`% T{l}{0.3} is a column of wrapping text, aligned l, c or r, that takes 0.3 of the line.
\newcolumntype{T}[2]{>{\if#1l\raggedright\else\if#1c\centering\else\raggedleft\fi\fi\arraybackslash}%
  p{\dimexpr#2\linewidth-2\tabcolsep}}`,
    packages: 'array'
  }
} satisfies Record<string, {source: string; packages?: string}>

export type DefinitionName = keyof typeof definitions
