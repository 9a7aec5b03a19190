// Renders samples of the commonest syntax, and keeps what V8 compiled for them beside the bundle.
import {execFileSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

const page = `# Title

[[toc]]

Some *text* -- **more**, \`code\`, [a link](#title), [another][a] &amp; <b>HTML</b>: "a" --> b[^1].
See https://example.org, ~~not~~ $$ x^2 $$ on [[date]].

- one
  1. [ ] two

> quote

| a | b |
|---|---|
| c | d |

\`\`\`js
let a = 1
\`\`\`

<div>block <a id="here" href="#title">and</a></div>

[Here](#here) ![A dot](dot.svg)

***

[a]: https://example.org "Example"
[^1]: A note.
`

const chapter = String.raw`---
title: A chapter
---

\newcommand{\R}[1]{\mathbb{R}^{#1}}

# Title {#sec-a}

## A section {.unnumbered}

It's [above](#sec-a), in [Title] -- with $\R{n}$ and *a* [span]{.smallcaps}.

::: {.content-visible when-format="html"}
Only here.
:::

"Text" with $x_i^2 \leq \hat\theta$ and $\mathbb{R}$ [see @a, p. 3], by @a in @sec-a.^[A note.]

$$
\begin{aligned} f(x) &= \left( \frac{1}{2} \sum_{n=1}^N \sqrt{x} \right) \\ &= \text{a} \, \log y \end{aligned}
$$ {#eq-a}

::: {.callout-note}
- An item
:::

| a | b |
|---|---|
| c | d |

: A caption {#tbl-a}
`

const files = {
  'page.md': page,
  'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
  'Manifest.toml': '[metadata]\nauthor = "A"\n',
  'book/_quarto.yml':
    'project:\n  type: book\nbook:\n  chapters: [index.qmd]\nbibliography: a.bib\ncsl: apa\ntoc: true\n',
  'book/index.qmd': chapter,
  'book/a.bib':
    '@article{a, author = {M{\\"u}ller, A. and B. C}, title = {A {T}itle}, journal = {J}, year = 2000, pages = {1--2}}'
}

const folder = mkdtempSync(join(tmpdir(), 'snekdown-compile-'))
try {
  mkdirSync(join(folder, 'book'))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  // The second time, they come from the cache, which other functions read.
  for (const entry of ['page.md', 'book/_quarto.yml', 'page.md', 'book/_quarto.yml']) {
    execFileSync(process.execPath, ['dist/cli.cjs', 'render', join(folder, entry), '--strict'], {
      env: {...process.env, SNEKDOWN_SAVE_COMPILED: '1', SNEKDOWN_CACHE_DIR: join(folder, 'cache')},
      stdio: ['ignore', 'ignore', 'pipe']
    })
  }
} finally {
  rmSync(folder, {recursive: true})
}
