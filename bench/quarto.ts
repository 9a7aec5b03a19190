import {existsSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {dump, load} from 'js-yaml'
import {writeFiles} from './documents.ts'
import {printRace, race, timeProcess} from './measure.ts'
import {plainChapters} from './plain.ts'
import {copyOfBook} from './scholarly.ts'
import {renderCold, type Setup} from './setup.ts'

/** A Lua filter. Quarto makes a label of any fragment in a URL, and Typst stops at a missing one. */
const withoutFragments =
  "function Link(link) if link.target:find('#') then return link.content end end\n"

/** The plain book as a PDF and the scholarly one as a site, once each, against Quarto. */
export async function benchQuarto(setup: Setup): Promise<void> {
  await typeset(setup)
  await publish(setup)
}

async function typeset(setup: Setup): Promise<void> {
  const chapters = plainChapters(setup)
  const config = {
    project: {type: 'book'},
    book: {
      title: 'A book',
      author: 'Its authors',
      chapters: ['index.md', ...Object.keys(chapters)]
    },
    format: {typst: {filters: ['links.lua']}}
  }
  const cwd = writeFiles(join(setup.base, 'quarto-pdf'), {
    ...chapters,
    'index.md': '# Preface\n',
    '_quarto.yml': dump(config),
    'links.lua': withoutFragments
  })
  const contestants = {
    'Quarto with Typst': () => timeProcess(['quarto', 'render', '--to', 'typst'], cwd),
    'Empty cache': () => renderCold(cwd, '_quarto.yml', 'out.pdf')
  }
  printRace('The plain book, typeset', await race(contestants, 1))
}

async function publish(setup: Setup): Promise<void> {
  const book = await copyOfBook(setup, 'quarto-site')
  if (!book) return
  const {cwd, entry, chapters} = book
  const path = join(cwd, entry)
  const config = load(readFileSync(path, 'utf8')) as object
  writeFileSync(path, dump({...config, format: {html: 'default'}}))
  // Quarto stops at a missing include.
  for (const chapter of chapters) {
    for (const [, name = ''] of readFileSync(chapter, 'utf8').matchAll(/\{\{< include (\S+)/g)) {
      const included = resolve(dirname(chapter), name)
      if (included.startsWith(cwd) && !existsSync(included)) writeFileSync(included, '\n')
    }
  }

  const contestants = {
    Quarto: () => timeProcess(['quarto', 'render', '--to', 'html'], dirname(path)),
    'Empty cache': () => renderCold(cwd, entry, 'site', '-f', 'site')
  }
  printRace('The scholarly book, as a site', await race(contestants, 1))
}
