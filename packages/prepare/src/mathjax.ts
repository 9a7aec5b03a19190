import {readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'pathe'
import {jobOf, type PreparedDocument} from './document.ts'

const fontPackage = '@mathjax/mathjax-newcm-font'
/** The ready-made bundles fetch a speech engine. The last of these serves screen readers instead. */
const components = ['input/mml', 'output/svg', 'a11y/assistive-mml']

/** MathJax as one script that draws `characters`. Nothing if it is not installed. */
export async function mathJaxScript(
  document: PreparedDocument,
  characters: string
): Promise<string | undefined> {
  const installed = findMathJax()
  if (!installed) return undefined
  const key = [installed.version, characters]
  const {cache} = jobOf(document)
  return String(await cache.remember('mathjax', key, () => bundle(installed, characters)))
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
async function bundle({folder, fontFolder}: Installed, characters: string): Promise<string> {
  // Imported late, so that `tsx` can load this package.
  const {default: configure} = await import('./browser/mathjax.ts?script')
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
