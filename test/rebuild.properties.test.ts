import fc from 'fast-check'
import {expect, test} from 'vitest'
import {block, definitions, projectFiles, runs, soup} from './support/arbitraries.ts'
import {project} from './support/project.ts'
import {watching} from './support/rebuilds.ts'

const words = fc.constantFrom(
  ...String.raw`one two three Größe 日本 。 "a b" it's 'c d' '90s 5" -- --- ... - , . : ( ) *e* **f** _g_ & < \" &quot; &#32;`.split(
    ' '
  ),
  '`x y`',
  '\u00a0',
  '🙂'
)
const sentence = (atoms) =>
  fc
    .array(
      fc.tuple(
        fc.oneof({weight: 5, arbitrary: words}, fc.constantFrom(...atoms)),
        fc.constantFrom(' ', ' ', ' ', ' ', '\n', '')
      ),
      {minLength: 2, maxLength: 14, size: 'max'}
    )
    .map((parts) => `So ${parts.flat().join('')}end.`)
const around = (atoms, frames) =>
  fc
    .tuple(fc.constantFrom(...frames), sentence(atoms))
    .map(([frame, text]) => frame.replace('…', () => text))

const commonFrames = [
  '…',
  '…',
  '…',
  '…',
  '…',
  '- …\n- b',
  '> …',
  '# One\n…',
  '| … |\n|---|\n| b |',
  '…\n```js\na\n```',
  '```js\n…\n```',
  '<div>\n\n…\n\n</div>'
]

/** Blocks that can be reused, some of them alike, and formulas that cannot. */
const ordinary = (dollars) =>
  fc.oneof(
    {
      weight: 4,
      arbitrary: around(
        ['x', 'y^2', '\\alpha'].map((tex) => dollars + tex + dollars).concat('<https://a.example>'),
        commonFrames
      )
    },
    fc
      .constantFrom(
        'x',
        '\\m',
        '\\m',
        '\\def\\m{1}',
        '\\def\\m{2}z',
        'a\\label{l}',
        '\\ref{l}',
        '\\def\\d{\\def\\m{3}}',
        '\\d'
      )
      .map((tex) => `Take ${dollars}${tex}${dollars} here.`),
    fc.constantFrom('Alike.', '$$\nx\n$$', 'Listing: A', ': Said', '## Two')
  )

const snekdown = {
  files: {
    ...projectFiles,
    'main.md':
      'A "book" of mine.\n\n[[toc]]\n\n<[1.md]\n\n<[2.md]\n\n<[t.md][type=template]\n\n[[bib]]\n',
    't.md': 'In [[content]] out\n\n[[content]]\n'
  },
  end: definitions,
  manifests: [
    '',
    '[features]\nsmart_punctuation = true',
    '[metadata]\nlanguage = "ja"\n[features]\nsmart_punctuation = true',
    '[metadata]\nlanguage = "he"\n[style]\ncsl = "apa"',
    '[math]\nsyntax = "tex"',
    '[features]\ninclude_mathjax = true\nembed_external = false'
  ],
  blocks: fc.oneof(
    block,
    {weight: 5, arbitrary: ordinary('$$')},
    {
      weight: 3,
      arbitrary: around(
        `[^k] [^k][narrative] [^1] [^nope] ~T ~a~ $$x$$ [[title]] --> [home] [go](#gone) [?here] ![a](gone.png) <b> <code> <[word.md] [[index]][term=t] [x] [[begin:t]] [[end:t]]`.split(
          ' '
        ),
        [
          ...commonFrames,
          '> [!NOTE]\n> …',
          '|| …',
          '- [x] …',
          '[[begin:theorem]]\n…\n[[end:theorem]]',
          '[[begin:t]]\n…\n[[end:t]]',
          '[[begin:figure]]\n…\n[[end:figure]]'
        ]
      )
    }
  )
}

const quarto = {
  files: {
    '_quarto.yml':
      'project:\n  type: book\nbook:\n  chapters: [1.md, 2.md]\nbibliography: refs.bib\n',
    '3.md': 'One.\n\nTwo.\n\nThree.\n',
    'refs.bib': '@book{k, author={Doe, J}, title={T}, year=2000, publisher={P}}'
  },
  input: '_quarto.yml',
  end: '[home]: /home\n\n[^1]: A note.\n',
  manifests: [
    '',
    '[style]\ncsl = "apa"',
    '[metadata]\nlanguage = "fr"',
    '[metadata]\nlanguage = "zh"'
  ],
  blocks: fc.oneof(
    fc.constantFrom(
      '# One',
      '## Two {#sec-s}',
      ': Said',
      '| a |\n|---|\n| b |',
      '::: {#refs}\n:::',
      '```\na\n```',
      '::: {.hidden}',
      ':::',
      '{{< include 3.md >}}',
      '\\newcommand{\\m}{4}'
    ),
    {weight: 5, arbitrary: ordinary('$')},
    {
      weight: 3,
      arbitrary: around(
        [
          ...String.raw`[@k] @k -@k @nope @sec-s [^1] ^[note] $x$ $$y$$ [One] [home] \newpage \ref{sec-s} <p> </p> [s]{.a} [go](#gone)`.split(
            ' '
          ),
          '\n$$z$$\n',
          '{{< meta title >}}'
        ],
        [
          ...commonFrames,
          '…\n: Said',
          'Table: …',
          '```{r}\n…\n```',
          '```{=html}\n…\n```',
          '::: {#thm-t}\n…\n:::',
          '::: {#fig-f}\nA\n\n…\n:::',
          '::: {.callout-note}\n…\n:::',
          '::: {.content-visible when-format="html"}\n…\n:::'
        ]
      )
    }
  )
}

/** Pandoc's blocks can join across the files that Snekdown imports. */
const pandoc = {
  ...quarto,
  files: {
    ...quarto.files,
    '_quarto.yml': '',
    'main.md': '---\nbibliography: refs.bib\n---\n\n<[1.md]\n\n<[2.md]\n'
  },
  input: 'main.md',
  dialects: ['pandoc', 'snekdown'],
  end: 'The end.\n'
}

/** Characters come and go at any offset. Most of them are prose, and some are whole blocks. */
const editOf = ({blocks}) =>
  fc.record({
    file: fc.constantFrom('1.md', '1.md', '2.md'),
    at: fc.nat(2000),
    snap: fc.constantFrom(undefined, ' ', ' ', '\n\n'),
    removed: fc.constantFrom(0, 0, 0, 1, 2, 6, 40),
    added: fc.oneof(
      {weight: 5, arbitrary: words.map((word) => ` ${word}`)},
      {weight: 2, arbitrary: sentence(['word']).map((text) => `\n\n${text}`)},
      {weight: 2, arbitrary: blocks.map((text) => `\n\n${text}\n\n`)},
      words,
      fc.constantFrom(
        '',
        '\n',
        '\n\n',
        '\n\nTable: a',
        '\n\n% a',
        '\n#| echo: false\n',
        '\n```',
        '\n!INCLUDE "a"'
      ),
      soup.map((text) => text.slice(0, 6))
    )
  })

function edited(text, {at, snap, removed, added}) {
  const offset = at % (text.length + 1)
  const found = snap ? text.indexOf(snap, offset) : offset
  const start = found < 0 ? text.length : found
  return (text.slice(0, start) + added + text.slice(start + removed)).toWellFormed()
}

test.each([
  ['Snekdown', snekdown],
  ['Quarto', quarto],
  ['Pandoc’s Markdown', pandoc]
])(
  'in %s, a rebuild gives the page and messages of a cold build',
  {timeout: 0},
  async (_name, book) => {
    const folder = project()
    const ways = {reused: 0, whole: 0}
    await fc.assert(
      fc.asyncProperty(
        fc.array(book.blocks, {minLength: 14, maxLength: 14}),
        fc.constantFrom(...book.manifests),
        fc.constantFrom('\n', '\n', '\r\n'),
        fc.constantFrom({}, {}, {}, {fragment: true}, {safe: true}),
        fc.array(editOf(book), {minLength: 1, maxLength: 12, size: 'max'}),
        async (blocks, manifest, ending, options, edits) => {
          const saved = (text) => text.replaceAll('\n', ending)
          const chapters = {
            '1.md': [...blocks.slice(0, 8), book.end].join('\n\n'),
            '2.md': blocks.slice(8).join('\n\n')
          }
          const {'x.png': _image, ...files} = book.files
          const rebuild = await watching(
            folder,
            {
              ...files,
              '1.md': saved(chapters['1.md']),
              '2.md': saved(chapters['2.md']),
              'Manifest.toml': manifest
            },
            {input: book.input ?? 'main.md', dialects: book.dialects, ...options}
          )

          for (const edit of edits) {
            const text = edited(chapters[edit.file], edit)
            const {way, rebuilt, cold} = await rebuild({[edit.file]: saved(text)})
            expect(rebuilt).toEqual(cold)
            // Half of the mistakes are taken back, so that pages are compared too.
            if (cold.value || edit.at % 2) chapters[edit.file] = text
            if (cold.value) ways[way]++
          }
        }
      ),
      runs(25)
    )
    expect(ways.reused).toBeGreaterThan(20)
  }
)
