import {createRequire} from 'node:module'
import {resolve} from 'node:path'
import type {Extension} from '@snekdown/core'
import {
  headingIds,
  type LoaderContext,
  lineNumbersByWord,
  remarkNoteFile,
  remarkRestoreImages,
  runMdxLoader,
  withDiagrams
} from '@snekdown/host-shared'
import type {HostTraits} from '@snekdown/plugin'
import remarkSnekdown, {type Options} from '@snekdown/remark'
import {type UrlOfPage, urlsByFolder} from '@snekdown/remark/toolkit'
import {normalize} from 'pathe'
import type {Processor} from 'unified'
import {remarkFitTheme} from './theme.ts'
import type {LoaderOptions, MdxOptions, Site} from './types.ts'

/** Docusaurus keeps a processor for each object of options, so these are made only once. */
const extended = new WeakMap<MdxOptions, object>()
const presetOptions = new WeakMap<Site, Options>()

/** `{#id}`, a comment in MDX, and one in HTML. */
const idSyntax = headingIds({
  text: /\s*\{#([^{}]+)\}$/,
  mdxTextExpression: /^\s*\/\*\s*#(\S+?)(?:\s.*)?\*\/\s*$/s,
  html: /^<!--\s*#(\S+?)(?:\s.*)?-->$/s
})
const lineNumbers = lineNumbersByWord('showLineNumbers')

export default function snekdownLoader(
  this: LoaderContext<LoaderOptions>,
  ...input: unknown[]
): void {
  const own = this.getOptions()
  const options = extended.get(own.options) ?? withSnekdown(own)
  extended.set(own.options, options)
  this.addDependency(own.site.stampFile)
  runMdxLoader(this, {loader: own.loader, options}, input, (line) => {
    // Docusaurus would print a bundler's warning as JSON. The page stays out of the cache, so that the next build warns too.
    this.cacheable(false)
    if (!own.isServer) console.warn(`[WARNING] ${line}`)
  })
}

/** Ours runs before Docusaurus's plugins, so that they see the images, admonitions and headings of imports. */
function withSnekdown({loader, options, site}: LoaderOptions): object {
  const {beforeDefaultRemarkPlugins = [], remarkPlugins = []} = options
  const preset = presetOptions.get(site) ?? inSite(site)
  presetOptions.set(site, preset)
  const traits = traitsOf(loader, options)

  function remarkDescribeHost(this: Processor): void {
    this.data('snekdownHost', traits)
  }
  return {
    ...options,
    processors: undefined,
    beforeDefaultRemarkPlugins: [
      remarkNoteFile,
      remarkDescribeHost,
      [remarkSnekdown, preset],
      remarkFitTheme,
      ...beforeDefaultRemarkPlugins
    ],
    remarkPlugins: [remarkRestoreImages, ...remarkPlugins]
  }
}

function inSite(site: Site): Options {
  const {folder, options, stampFile} = site
  const {root = '.', book, urls: given = {}} = options
  const givenUrl = typeof given === 'function' ? given : urlsByFolder(given, folder)
  const urls: UrlOfPage = (path, matter) => givenUrl(path, matter) ?? site.permalinks.get(path)
  // A book is resolved again when a file that it has read changes, and its links follow this one.
  const followsPermalinks: Extension = {
    name: 'permalinks',
    transform: ({loader}) => ({configure: () => void loader.read(normalize(stampFile))})
  }
  const paths = {root: resolve(folder, root), ...(book && {book: resolve(folder, book), urls})}
  const own = [idSyntax, lineNumbers, ...(book ? [followsPermalinks] : [])]
  return withDiagrams({...options, ...paths}, ...own)
}

function traitsOf(loader: string, {admonitions, markdownConfig}: MdxOptions): HostTraits {
  const {default: preprocess}: {default: (input: object) => string} =
    createRequire(loader)('./preprocessor.js')
  const format = markdownConfig?.format
  return {
    preprocess: (fileContent, filePath) =>
      preprocess({fileContent, filePath, markdownConfig, admonitions}),
    isMdx: (path) => (format === 'detect' ? /\.mdx$/i.test(path) : format !== 'md'),
    prefersHeading: true
  }
}
