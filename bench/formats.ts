// The main table: each book in each format, cold, edited and watched, beside Pandoc.
import {cpSync, writeFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import {type Book, bookAt, type Copy, generatedBooks} from './books.ts'
import {printTable, race, type Sample} from './measure.ts'
import {
  addSection,
  chosen,
  outputs,
  pandoc,
  render,
  renderCold,
  type Setup,
  snekdown
} from './setup.ts'
import {startWatching} from './watch.ts'

type Format = keyof typeof outputs

/** Pandoc writes no site, so that is set beside its one page. */
const peerFlags: Record<Format, string[]> = {
  html: ['--mathml', '-o', 'peer.html'],
  site: ['--mathml', '-o', 'peer.html'],
  slides: ['--mathml', '-t', 'revealjs', '-o', 'peer.html'],
  epub: ['--mathml', '-o', 'peer.epub'],
  md: ['-t', 'gfm', '-o', 'peer.txt'],
  typst: ['-o', 'peer.typ'],
  pdf: ['-L', 'links.lua', '--pdf-engine=typst', '-o', 'peer.pdf'],
  pandoc: ['-o', 'peer.json'],
  docx: ['-o', 'peer.docx'],
  odt: ['-o', 'peer.odt'],
  latex: ['-o', 'peer.tex']
}

/** A Lua filter. Typst refuses a link to a label that is not there. */
const withoutInnerLinks =
  "function Link(link) if link.target:sub(1, 1) == '#' then return link.content end end\n"

/** As Pandoc does. `watch` keeps its default, which is to embed them. */
const linkImages = ['--set', 'features.embed_external=false']

export async function benchFormats({folders, style, base, rounds}: Setup): Promise<void> {
  const books: Record<string, Book> = {
    ...generatedBooks,
    ...Object.fromEntries(folders.map((folder) => [basename(folder), bookAt(folder, style)]))
  }
  const rows: string[][] = []
  for (const [name, book] of chosen('BOOKS', books)) {
    for (const [format] of chosen('FORMATS', outputs)) {
      const copy = await book(join(base, `${name}-${format}`))
      rows.push([name, format, ...(await measure(copy, format, rounds))])
    }
    if (process.env.FORMATS?.includes('docx') === false) continue
    const copy = await book(join(base, `${name}-changes`))
    for (const row of await measureChanges(copy, rounds)) rows.push([name, ...row])
  }
  printTable('Each format', ['Book', 'Format', 'Pandoc', 'Cold', 'Edited', 'Watched'], rows)
}

async function measure(copy: Copy, format: Format, rounds: number): Promise<string[]> {
  const {cwd, entry, edited, peer} = copy
  const args = [entry, outputs[format], '-f', format, '--set', 'pdf.engine=typst'] as const
  writeFileSync(join(cwd, 'links.lua'), withoutInnerLinks)
  const built = await race(
    {
      peer: () => pandoc(cwd, ...peer, ...peerFlags[format]),
      cold: () => renderCold(cwd, ...args, ...linkImages),
      edited() {
        addSection(edited)
        return render(cwd, ...args, ...linkImages)
      }
    },
    rounds
  )
  const watcher = await startWatching(cwd, args, () => addSection(edited))
  const watched = await race({watched: watcher.edit}, rounds).finally(watcher.stop)
  const [mark, ...ours] = [...built.values(), ...watched.values()]
  return [cell(mark), ...ours.map((sample) => cell(sample, mark))]
}

/** `diff` writes tracked changes, and `review` reads them. Each is set beside one build to Word. */
async function measureChanges({cwd, entry, edited}: Copy, rounds: number): Promise<string[][]> {
  const old = `${cwd}-old`
  cpSync(cwd, old, {recursive: true})
  addSection(edited)
  const returned = join(cwd, 'changes.docx')
  const results = await race(
    {
      build: () => renderCold(cwd, entry, 'out.docx'),
      diff: () => snekdown(cwd, {isCold: true}, 'diff', join(old, entry), entry, returned),
      review: () => snekdown(old, {isCold: true}, 'review', returned, entry, '--dry-run')
    },
    rounds
  )
  return ['diff', 'review'].map((name) => {
    return [`\`${name}\`, over our docx`, '', cell(results.get(name), results.get('build')), '', '']
  })
}

function cell(sample: Sample | undefined, mark?: Sample): string {
  if (!sample?.seconds) return 'fails'
  const time = `${(sample.seconds * 1000).toFixed(0)} ms`
  const shown = mark?.seconds ? `${(sample.seconds / mark.seconds).toFixed(2)}×` : time
  return `${shown}, ${sample.megabytes?.toFixed(0)} MB`
}
