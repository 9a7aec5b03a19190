import {readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import type {Job} from '@snekdown/compiler'
import {platform} from '@snekdown/core'
import {eachHast, element, elementsNamed} from '@snekdown/prepare'
import type {Element, Root} from 'hast'
import {dirname, join} from 'pathe'
import configure from './browser/mathjax.ts?script'
import {rules} from './rules.ts'

const link = 'https://cdn.jsdelivr.net/npm/mathjax@4/mml-svg.js'
const fontPackage = '@mathjax/mathjax-newcm-font'
/** The ready-made bundles fetch a speech engine. The last of these serves screen readers instead. */
const components = ['input/mml', 'output/svg', 'a11y/assistive-mml']
const setting = 'features.include_mathjax'

/** The scripts that typeset a page's math. */
export async function mathJaxScripts(body: Root, job: Job, embed: boolean): Promise<Element[]> {
  const {run, cache} = job
  const characters = charactersInMath(body)
  if (characters === undefined) return []
  alignCells(body)
  if (!embed) return [element('script', {src: link, defer: true})]

  const installed = findMathJax()
  if (!installed) {
    const command = platform.installCommand('mathjax@4')
    const reason = `The page keeps plain MathML. To embed MathJax, run \`${command}\``
    const site = run.settings.siteOf(setting) ?? {source: run.entry}
    run.report(rules['mathjax-missing'], reason, site)
    return []
  }
  const key = [installed.version, characters]
  const script = await cache.remember('mathjax', key, async () => bundle(installed, characters))
  return [element('script', {}, [script.toString()])]
}

/** Browsers align a formula's columns by CSS, and MathJax by an attribute. */
function alignCells(body: Root): void {
  for (const {properties} of elementsNamed(body, 'mtd')) {
    properties.columnalign ??= /text-align:(left|right)/.exec(String(properties.style))?.[1]
  }
}

/** Those beyond ASCII, sorted. Nothing if there is no math. */
function charactersInMath(body: Root): string | undefined {
  const texts = elementsNamed(body, 'math').map((math) => {
    let text = ''
    eachHast(math, (node) => {
      if (node.type === 'text') text += node.value
    })
    return text
  })
  if (texts.length === 0) return undefined
  return [...new Set(texts.join('').replace(/[\0-\x7f]/g, ''))].sort().join('')
}

interface Installed {
  folder: string
  fontFolder: string
  version: string
}

function findMathJax(): Installed | undefined {
  try {
    const manifest = createRequire(import.meta.url).resolve('mathjax/package.json')
    const font = createRequire(manifest).resolve(`${fontPackage}/svg.js`)
    const {version} = JSON.parse(readFileSync(manifest, 'utf8'))
    return {folder: dirname(manifest), fontFolder: dirname(font), version}
  } catch {
    // It is not there, or older than version 4.
    return undefined
  }
}

/** One script, in which MathJax's loader finds every file that it asks for. */
function bundle({folder, fontFolder}: Installed, characters: string): string {
  const read = (...path: string[]): string => readFileSync(join(...path), 'utf8')
  const used = new Set([...characters].map((character) => character.codePointAt(0)))
  const files = [
    ...['core', ...components].map((name) => [`mathjax/${name}.js`, read(folder, `${name}.js`)]),
    ['font/svg.js', read(fontFolder, 'svg.js')],
    ...readdirSync(join(fontFolder, 'svg/dynamic')).flatMap((name) => {
      const code = read(fontFolder, 'svg/dynamic', name)
      return drawsAny(code, used) ? [[`font/svg/dynamic/${name}`, code]] : []
    })
  ]
  const modules = files.map(([path, code]) => `${JSON.stringify(`/${path}`)}() {\n${code}\n}`)
  const embedded = `snekdownMathJax = {load: ${JSON.stringify(components)}, files: {${modules.join()}}};`
  const script = [embedded, configure, read(folder, 'startup.js')].join('\n')
  // These stand only in strings and patterns, where `\x3c` means the same.
  return script.replace(/<(?=\/script|!--)/gi, '\\x3c')
}

/** A part of the font lists its glyphs by style and code point. All parts together are 10 MB. */
function drawsAny(code: string, used: ReadonlySet<number | undefined>): boolean {
  let isPlain = true
  for (const [, style, point] of code.matchAll(/[{,](?:"?([a-z-][\w-]*)"?:(?=\{\d)|(\d+):[[{])/g)) {
    if (style) isPlain = /^(?:normal|italic|-.*)$/.test(style)
    else if (isPlain && used.has(Number(point))) return true
  }
  return false
}
