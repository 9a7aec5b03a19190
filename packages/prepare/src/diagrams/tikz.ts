// TikZ pictures, drawn by the machine's pdfLaTeX.
import type {Job} from '@snekdown/compiler'
import {coreRules, Problem, presentationOf, type Site, walk} from '@snekdown/core'
import type {SnekGroup} from '@snekdown/model'
import type {Parents} from 'mdast'
import {isAbsolute} from 'pathe'
import {pdfToSvg} from '../images/pdf.ts'
import {runAlone} from '../programs.ts'
import {rules} from '../rules.ts'
import {definitionsFor, setsUp, type TexHeader} from '../tex-header.ts'
import {drawingOf} from './figure.ts'

const args = ['-no-shell-escape', '-interaction=batchmode', '-recorder', 'picture.tex']
const env = {
  // It opens no file by an absolute path or above its folder.
  openin_any: 'p',
  openout_any: 'p',
  TEXMFOUTPUT: '',
  // It starts no program to make a font.
  ...Object.fromEntries(['TEX', 'TFM', 'MF', 'PK'].map((kind) => [`MKTEX${kind}`, '0'])),
  // It names each file that it opens on the standard error.
  KPATHSEA_DEBUG: '4',
  max_print_line: '1000'
}
const inTexTree = /\/texmf(?:-(?:dist|var|config|local))?\/|\/texmf\.cnf$/

/** With the environments that need them. */
const packages = Object.entries({
  pgfplots: /\\begin\{\w*axis\}|\\pgfplotsset|\\usepgfplotslibrary/,
  'tikz-cd': /\\begin\{tikzcd\}/,
  circuitikz: /\\begin\{circuitikz\}/,
  forest: /\\begin\{forest\}/
})
const forPictures = /tikz|^pgf|^(?:bm|mathtools|mathrsfs|siunitx|physics|chemfig|mhchem)$/
const loading = /^[ \t]*\\use(?:package|\w*library)\b.*/gm

/** Put drawings in the places that `tikzPlace` has marked. What cannot be drawn is reported. */
export async function drawTikz(job: Job): Promise<void> {
  const {run, cache} = job
  const found: {tex: string; node: SnekGroup; parent: Parents; index: number; site: Site}[] = []
  walk(run, [
    {
      snekGroup(node, {source, position, parent, index}) {
        const tex = node.data?.snekTikz
        if (tex) found.push({tex, node, parent, index, site: {source, position}})
      }
    }
  ])

  for (const [count, {tex, node, parent, index, site}] of found.entries()) {
    const source = documentFor(tex, presentationOf(run).texHeader)
    try {
      const svg = await cache.remember('diagram', ['tikz', source], () => typeset(job, source))
      const code = {type: 'code' as const, value: tex, data: {snekAlt: node.data?.snekAlt}}
      const diagram = {kind: 'tikz' as const, node: code, folders: []}
      const drawing = await drawingOf(run, diagram, String(svg), `snek-tikz-${count + 1}`)
      parent.children[index] = {...drawing, id: node.id, position: node.position}
    } catch (error) {
      run.reportUnusable(error, site)
      // One message says what to install, and one time-out is enough to wait for.
      const stops = [rules['program-missing'], coreRules['limit-exceeded']]
      if (error instanceof Problem && stops.some((rule) => rule === error.rule)) return
    }
  }
}

function documentFor(tex: string, header: TexHeader): string {
  if (/^\s*\\documentclass/m.test(tex)) return tex
  const [front, body] = /\\begin\{document\}/.test(tex)
    ? tex.split(/\\(?:begin|end)\{document\}/)
    : [tex.match(loading)?.join('\n'), tex.replace(loading, '')]
  const setup = header.filter(({command}) => setsUp(command) && /tikz(?!mark)|pgf/.test(command))
  const used = [tex, ...setup.map(({source}) => source)].join('\n')
  const definitions = definitionsFor(used, header)
  const names = [
    ...packages.flatMap(([name, sign]) => (sign.test(used) ? name : [])),
    ...header
      .flatMap(({command, subject}) => (command === 'usepackage' ? subject.split(/\s*,\s*/) : []))
      .filter((name) => forPictures.test(name))
  ]
  return [
    '\\documentclass[border=2pt,dvipsnames,svgnames]{standalone}',
    // Without these, many installations have no outlines for signs such as a bullet.
    '\\IfFileExists{lmodern.sty}{\\usepackage[nomath]{lmodern}}{}',
    `\\usepackage{${['amsmath', 'amssymb', 'tikz', ...names].join()}}`,
    '\\usetikzlibrary{arrows,arrows.meta,calc,matrix,positioning,shapes}',
    // What the author has defined wins, whichever command it was defined with.
    String.raw`\makeatletter\let\snek@new\@ifdefinable\let\snek@renew\renewcommand`,
    String.raw`\long\def\@ifdefinable#1#2{#2}\let\renewcommand\newcommand`,
    ...definitions.map(({source}) => source),
    String.raw`\let\@ifdefinable\snek@new\let\renewcommand\snek@renew\makeatother`,
    ...setup.map(({source}) => source),
    front,
    `\\begin{document}\n${body?.trim()}\n\\end{document}`
  ].join('\n')
}

async function typeset({run}: Job, source: string): Promise<string> {
  const {files, hasFailed, stderr} = await runAlone(run, {
    names: ['pdflatex'],
    advice: 'To draw TikZ pictures, install TeX Live, with `pdflatex` in the PATH',
    args,
    env,
    input: ['picture.tex', source],
    outputs: ['pdf', 'log', 'fls'].map((end) => `picture.${end}`)
  })
  const [pdf, log, record] = files
  const fail = (cause: string): Problem =>
    new Problem(rules['diagram-invalid'], `Cannot draw this TikZ picture: ${cause}`)
  // A path such as `~/a` gets past `openin_any`. The record has the files whose size was asked
  // too, but a picture can write over it.
  const opened = stderr.match(/(?<=fopen\().*(?=, r\w*\) =>)/g)
  if (!opened) throw fail('only the `pdflatex` of TeX Live can be kept to its own files')
  const recorded = String(record).match(/(?<=^INPUT ).*/gm) ?? []
  if ([...opened, ...recorded].some(isForeign)) throw fail('it reads a file that is no part of TeX')
  if (pdf && !hasFailed) return pdfToSvg(pdf, 1)

  const [, error = 'TeX made no page', place = ''] =
    /^! (.*)(?:\n(?:l\.\d+|<[\w ]+>) (.*))?/m.exec(String(log)) ?? []
  throw fail(`${error} ${place.trim().slice(-60)}`.trim())
}

function isForeign(name: string): boolean {
  const path = name.replaceAll('\\', '/')
  return path.split('/').includes('..') || (isAbsolute(path) && !inTexTree.test(path))
}
