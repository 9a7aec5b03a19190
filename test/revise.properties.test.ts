import fc from 'fast-check'
import {expect, test} from 'vitest'
import {block, definitions, projectFiles, runs, soup} from './support/arbitraries.ts'
import {revisable} from './support/revision.ts'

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
  '…\n```js\na\n```',
  '```js\n…\n```',
  '<div>\n\n…\n\n</div>'
]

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
    '[metadata]\nlanguage = "he"\n[style]\ncsl = "apa"'
  ],
  blocks: fc.oneof(block, {
    weight: 4,
    arbitrary: around(
      `[^k] [^k][narrative] [^1] [^nope] ~T ~a~ $$x$$ [[title]] --> [home] [go](#gone) [?here] ![a](gone.png) <b> <code> <[word.md] [[index]][term=t]`.split(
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
  })
}

const quarto = {
  files: {
    '_quarto.yml':
      'project:\n  type: book\nbook:\n  chapters: [1.md, 2.md]\nbibliography: refs.bib\n',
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
      '```\na\n```'
    ),
    {
      weight: 4,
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

/** Characters come and go at any offset, and most of them are prose. */
const edit = fc.record({
  file: fc.constantFrom('1.md', '1.md', '2.md'),
  at: fc.nat(2000),
  snap: fc.constantFrom(undefined, ' ', ' ', '\n\n'),
  removed: fc.constantFrom(0, 0, 0, 1, 2, 6, 40),
  added: fc.oneof(
    {weight: 4, arbitrary: words.map((word) => ` ${word}`)},
    {weight: 3, arbitrary: sentence(['word']).map((text) => `\n\n${text}`)},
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
  const start = snap ? Math.max(0, text.indexOf(snap, at % text.length)) : at % text.length
  return (text.slice(0, start) + added + text.slice(start + removed)).toWellFormed()
}

test.each([
  ['Snekdown', snekdown],
  ['Quarto', quarto]
])(
  'in %s, an edit that is revised gives the page and messages of a cold build',
  {timeout: 0},
  async (_name, book) => {
    let count = 0
    await fc.assert(
      fc.asyncProperty(
        fc.array(book.blocks, {minLength: 7, maxLength: 7}),
        fc.constantFrom(...book.manifests),
        fc.constantFrom('\n', '\n', '\r\n'),
        fc.array(edit, {minLength: 10, maxLength: 10}),
        async (blocks, manifest, ending, edits) => {
          const saved = (texts) =>
            Object.fromEntries(
              Object.entries(texts).map(([name, text]) => [name, text.replaceAll('\n', ending)])
            )
          const chapters = {
            '1.md': [...blocks.slice(0, 4), book.end].join('\n\n'),
            '2.md': blocks.slice(4).join('\n\n')
          }
          const {'x.png': _image, ...files} = {
            ...book.files,
            ...saved(chapters),
            'Manifest.toml': manifest
          }
          const revise = await revisable(files, {input: book.input ?? 'main.md'})
          let kept = {}

          for (const next of edits) {
            const texts = {
              ...kept,
              [next.file]: edited(kept[next.file] ?? chapters[next.file], next)
            }
            const {revised, cold} = await revise(saved(texts))
            if (!revised) continue
            expect(revised).toEqual(cold)
            kept = texts
            count++
          }
        }
      ),
      runs(40)
    )
    expect(count).toBeGreaterThan(40)
  }
)
