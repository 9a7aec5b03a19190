import {Builds, resultOf, runJob} from '@snekdown/build/toolkit'
import {Cache} from '@snekdown/compiler/cache'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {block, runs} from './support/arbitraries.ts'
import {project} from './support/project.ts'

const filler = `Words that make a piece long enough to be cached. `.repeat(6).trim()
const bib = (title) =>
  ['a', 'b', 'c']
    .map(
      (key) => `@book{${key}, author={Doe, J}, title={${title} ${key}}, year=2000, publisher={P}}\n`
    )
    .join('')
const manifests = ['', 'csl = "apa"', 'number_by_chapter = false'].map(
  (style) => `[style]\nclass = "book"\n${style}\n[math]\nsyntax = "tex"\nmacros = ["m.tex"]\n`
)

/** Blocks that move numbers, citations, first uses and macros, and some that are wrong. */
const snekdown = {
  entry: 'main.md',
  files: {
    'main.md': '[[toc]]\n\n<[refs.bib]\n\n<[1.md]\n\n<[2.md]\n\n[[gls]]\n\n[[bib]]\n\n[[idx]]\n'
  },
  blocks: fc.oneof(
    block.filter((text) => !text.includes('[[date]]') && !text.includes('[[time]]')),
    fc.constantFrom('# Chapter', '#[id=s] Named', '[[appendix]]', '[$e], [$t] and [$s]', '[$nope]'),
    fc.constantFrom(
      '[^a] and [^b][page=2]',
      '[^c][narrative] on ~T',
      '~Ts[[index]][term=t]',
      '"A" [home]'
    ),
    fc.constantFrom(
      '$$ \\R + \\f{x} $$',
      '$$$\n\\renewcommand{\\f}[1]{#1^2}\n$$$',
      '$$$\n\\R \\label{e}\n$$$'
    ),
    fc.constantFrom(
      '[[begin:theorem]][id=t]\nA\n[[end:theorem]]',
      '[home]: /h',
      '```js\nlet a\n```'
    )
  )
}

const quarto = {
  entry: '_quarto.yml',
  files: {
    '_quarto.yml':
      'project:\n  type: book\nbook:\n  chapters: [1.md, 2.md]\nbibliography: refs.bib\n'
  },
  blocks: fc.oneof(
    fc.constantFrom(
      '# Chapter',
      '## Named {#sec-s}',
      '@eq-e, @thm-t and @sec-s',
      '@fig-nope',
      '[Named]'
    ),
    fc.constantFrom('[@a; @b, p. 2]', '@c says^[A "note" on @a.]', '[@nope]', '::: {#refs}\n:::'),
    fc.constantFrom(
      '$\\R + \\f{x}$',
      '\\renewcommand{\\f}[1]{#1^2}',
      '$$\\R$$ {#eq-e}',
      '$\\nope$'
    ),
    fc.constantFrom('::: {#thm-t}\nA\n:::', '::: a', '| a |\n|---|\n| b |\n\n: Caption {#tbl-a}')
  )
}

const editOf = ({blocks}) =>
  fc.oneof(
    {
      weight: 3,
      arbitrary: fc.record({
        chapter: fc.constantFrom('1.md', '2.md'),
        at: fc.nat(6),
        removed: fc.nat(1),
        added: fc.array(blocks, {maxLength: 3})
      })
    },
    {
      weight: 2,
      arbitrary: fc.record({
        chapter: fc.constantFrom('1.md', '2.md'),
        at: fc.constant(0),
        removed: fc.constant(0),
        added: fc.constantFrom(['More "prose".'], ['Two\nlines', "And it's *one* more."])
      })
    },
    fc.constantFrom(
      ...manifests.map((text) => ({'Manifest.toml': text})),
      {'m.tex': '\\newcommand{\\R}{\\mathcal{R}}'},
      {'refs.bib': bib('Other')},
      {'refs.bib': '@book{a, title={Broken'},
      {'Glossary.toml': '[T]\nlong = "Changed"'}
    )
  )

const cases = [
  ['Snekdown', 'html', snekdown],
  ['Snekdown', 'typst', snekdown],
  ['Quarto', 'html', quarto]
]

test.each(cases)(
  'after any edits, a rebuild of %s to %s equals a cold build',
  {timeout: 0},
  async (_name, format, book) => {
    const folder = project()
    const disk = new Cache(folder.cache)

    const options = folder.options({input: book.entry, format})
    const shown = ({value, messages}) => ({
      value,
      messages: messages.map((message) => ({...message, text: String(message)}))
    })
    const build = async (cache) => shown(resultOf(await runJob(options, {cache})))
    const writeAll = (files) => {
      for (const [name, text] of Object.entries(files)) folder.write(name, text)
    }

    await fc.assert(
      fc.asyncProperty(
        fc.array(book.blocks, {minLength: 8, maxLength: 8}),
        fc.array(editOf(book), {minLength: 1, maxLength: 5}),
        async (start, edits) => {
          const chapters = {'1.md': start.slice(0, 4), '2.md': start.slice(4)}
          const writeChapter = (name) =>
            folder.write(name, [filler, ...chapters[name]].join('\n\n'))
          writeAll({
            ...book.files,
            'Manifest.toml': manifests[0],
            'Glossary.toml': '[T]\nlong = "Term"',
            'm.tex': '\\newcommand{\\R}{\\mathbb{R}}\\newcommand{\\f}[1]{(#1)}',
            'refs.bib': bib('Title'),
            'word.md': '*word*',
            'a.md': '# A'
          })
          Object.keys(chapters).forEach(writeChapter)
          const watched = new Builds(options)
          await watched.next()

          for (const edit of edits) {
            if (edit.chapter) {
              chapters[edit.chapter].splice(edit.at, edit.removed, ...edit.added)
              writeChapter(edit.chapter)
            } else writeAll(edit)
            const cold = await build(new Cache(undefined))
            expect(shown(resultOf(await watched.next()))).toEqual(cold)
            expect(await build(disk)).toEqual(cold)
          }
        }
      ),
      runs(12)
    )
  }
)
