import {fileURLToPath} from 'node:url'
import {blockElement, type Extension} from '@snekdown/core'
import {lineNumbersBy} from '@snekdown/host-shared'
import {normalize} from 'pathe'
import type {Config} from './types.ts'

const imports = ['style.css', 'math-font.css']
  .map((name) => normalize(fileURLToPath(new URL(name, import.meta.url))))
  .map((path) => `import ${JSON.stringify(path)};`)
  .join('')

/**
 * A Vite plugin that imports our stylesheets into pages. Astro's own `page-ssr` scripts miss the
 * routes of integrations, such as Starlight's, in 7.5.3.
 */
export function stylesheetPlugin(isPage: (path: string) => boolean): object {
  return {
    name: 'snekdown:stylesheet',
    enforce: 'post',
    // On the first line, so that the source map still holds.
    transform: (code: string, id: string) => (isPage(id) ? {code: imports + code, map: null} : null)
  }
}

const wrapCode = lineNumbersBy((code) => blockElement('div', {className: ['snek-lines']}, [code]))

/** A highlighter replaces the whole `pre`, so the class that numbers its lines goes around it. */
export function lineNumbers({markdown, integrations}: Config): Extension[] {
  const hasExpressiveCode = integrations.some(({name}) => /starlight|expressive-code/.test(name))
  return markdown.syntaxHighlight === false && !hasExpressiveCode ? [] : [wrapCode]
}
