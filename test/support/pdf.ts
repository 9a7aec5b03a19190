import {execFileSync} from 'node:child_process'
import {build} from '@snekdown/build'
import {expect} from 'vitest'
import {project} from './project.ts'

/** Prints `main.md` among `files`, and reads the result with poppler. */
export async function printed(files, options = {}) {
  const folder = project(typeof files === 'string' ? {'main.md': files} : files)
  const result = await build(folder.options({output: folder.path('main.pdf'), ...options}))
  expect(result.messages.filter(({fatal}) => fatal)).toEqual([])
  const rules = result.messages.map(({ruleId}) => ruleId)
  return {...folder, ...result, ...readPdf(result.output), rules}
}

export function readPdf(path) {
  const poppler = (tool, ...args) =>
    execFileSync(tool, args, {encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe'})
  const text = poppler('pdftotext', '-layout', path, '-')
  const words = () =>
    [...poppler('pdftotext', '-bbox', path, '-').matchAll(/<word (.*?)>(.*?)</g)].map(
      ([, box, word]) => {
        const [left, top, right, bottom] = box.match(/-?[\d.]+/g).map(Number)
        return {word, left, top, right, bottom}
      }
    )

  return {
    text,
    /** The lines of each page, with runs of spaces as one. */
    pages: text
      .split('\f')
      .slice(0, -1)
      .map((page) => page.split('\n').flatMap((line) => line.replace(/\s+/g, ' ').trim() || [])),
    words,
    word: (wanted) => words().find(({word}) => word === wanted),
    info: (...flags) => poppler('pdfinfo', ...flags, path),
    fonts: () => poppler('pdffonts', path),
    imageCount: () => poppler('pdfimages', '-list', path).match(/^ +\d+ +\d+ image/gm)?.length ?? 0,
    xml: () => poppler('pdftohtml', '-xml', '-stdout', '-i', path)
  }
}
