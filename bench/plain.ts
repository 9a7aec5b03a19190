// Plain Markdown in a pipeline, and a generated document that is dense in Snekdown's syntax.
import {join} from 'node:path'
import remarkGfm from 'remark-gfm'
import {quartoEntryIn} from './books.ts'
import {chaptersOf, dense, type Files, writeFiles} from './documents.ts'
import {printRace, race} from './measure.ts'
import {inProcess, pandoc, remarkSnekdown, render, renderCold, type Setup} from './setup.ts'

/** Those of the first folder that is no Quarto book. */
export function plainChapters({folders}: Setup): Files {
  return chaptersOf(folders.find((folder) => !quartoEntryIn(folder)))
}

export async function benchPipeline(setup: Setup): Promise<void> {
  const texts = Object.values(plainChapters(setup))
  const contestants = {
    'remark-gfm': inProcess(remarkGfm, texts, setup.base),
    'The preset': inProcess(remarkSnekdown, texts, setup.base)
  }
  await race(contestants, 1)
  printRace('In a pipeline, chapter by chapter', await race(contestants, setup.rounds))
}

export async function benchDense({base, rounds}: Setup): Promise<void> {
  const cwd = writeFiles(join(base, 'dense'), dense(2000))
  const contestants = {
    'Pandoc, reading it as GFM': () => pandoc(cwd, '-f', 'gfm', 'main.md', '-o', 'peer.html'),
    'Empty cache': () => renderCold(cwd, 'main.md'),
    Again: () => render(cwd, 'main.md')
  }
  printRace('Dense in Snekdown: 2,000 sections', await race(contestants, rounds))
}
