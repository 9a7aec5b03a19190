// Docusaurus loads this file through a compiler of its own, so the preset is left to the loader.
import {existsSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {buildId} from '@snekdown/core'
import {replaceLoader} from '@snekdown/host-shared'
import type {Options as PresetOptions} from '@snekdown/remark'
import {permalinksIn} from './permalinks.ts'
import type {Compiler, DocusaurusPlugin, LoadContext, LoaderOptions, Site} from './types.ts'

export interface Options extends PresetOptions {
  /** Add `style.css` and `math-font.css` to every page. @default true */
  stylesheet?: boolean | undefined
}

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url))

/** Snekdown in the docs, blog posts and pages of a Docusaurus site. */
export default function snekdown(
  {siteDir, generatedFilesDir}: LoadContext,
  // Docusaurus gives every plugin an `id`.
  {stylesheet = true, id, ...options}: Options & {id?: string} = {}
): DocusaurusPlugin {
  const stampFile = join(generatedFilesDir, 'remark-snekdown/stamp.json')
  const site: Site = {folder: siteDir, options, permalinks: new Map(), stampFile}

  /** A webpack plugin sees the rules of all of the site's plugins, whatever their order. */
  function apply({options: {name, module}}: Compiler): void {
    module.rules = replaceLoader(module.rules, /@docusaurus[\\/]mdx-loader[\\/]/, (inner) => {
      const own: LoaderOptions = {...inner, site, isServer: name === 'server'}
      return {loader: beside('docusaurus-loader.js'), options: own}
    })
  }

  return {
    name: 'remark-snekdown',
    getClientModules: () => (stylesheet ? ['style.css', 'math-font.css'].map(beside) : []),
    allContentLoaded({allContent}) {
      if (options.book) site.permalinks = permalinksIn(allContent, siteDir)
      writeIfChanged(stampFile, JSON.stringify([buildId, ...site.permalinks]))
    },
    configureWebpack: () => ({plugins: [{apply}]})
  }
}

function writeIfChanged(path: string, text: string): void {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return
  mkdirSync(dirname(path), {recursive: true})
  writeFileSync(path, text)
}
