// A Quarto book with formulas and citations, in an editor and as a list of all its works.
import {cpSync, writeFileSync} from 'node:fs'
import {join, relative} from 'node:path'
import {bookAt, type Copy, quartoEntryIn} from './books.ts'
import {startEditing} from './editor.ts'
import {printRace, race} from './measure.ts'
import {pandoc, renderCold, type Setup} from './setup.ts'

/** A copy of the first Quarto book. */
export async function copyOfBook(
  {folders, base, style}: Setup,
  name: string
): Promise<Copy | undefined> {
  const folder = folders.find(quartoEntryIn)
  if (folder) return bookAt(folder, style)(join(base, name))
  return void console.log(`\nLeft out \`${name}\`, since no path holds a Quarto book.`)
}

export async function benchEditor(setup: Setup): Promise<void> {
  const book = await copyOfBook(setup, 'editor')
  if (!book) return
  const editor = await startEditing(book.cwd, book.edited)
  const contestants = {
    Pandoc: () => pandoc(book.cwd, ...book.peer, '--mathml', '-o', 'peer.html'),
    ...editor.keystrokes
  }
  printRace('In an editor', await race(contestants, setup.rounds).finally(editor.stop))
}

export async function benchBibliography(setup: Setup): Promise<void> {
  const {style} = setup
  if (!style) return console.log('\nLeft out `bibliography`, since no path is a `.csl` file.')
  const book = await copyOfBook(setup, 'bibliography')
  if (!book) return
  const {cwd, bibliographies} = book
  cpSync(style, join(cwd, 'style.csl'))
  const imports = bibliographies.map((path) => `<[${relative(cwd, path)}]\n`).join('')
  writeFileSync(join(cwd, 'all.md'), `${imports}\n[[bib]][all]\n`)
  writeFileSync(join(cwd, 'peer.md'), "---\nnocite: '@*'\n---\n")

  const flags = book.peer.filter((word) => word.startsWith('--'))
  const contestants = {
    Pandoc: () => pandoc(cwd, ...flags, 'peer.md', '-o', 'peer.html'),
    'Empty cache': () => renderCold(cwd, 'all.md', 'out.html', '--set', 'style.csl=style.csl')
  }
  printRace(
    'Every work of its bibliography, in the CSL style',
    await race(contestants, setup.rounds)
  )
}
