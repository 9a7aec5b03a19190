import {
  fitImages,
  headingIds,
  lineNumbersByWord,
  remarkRestoreImages,
  withDiagrams
} from '@snekdown/host-shared'
import remarkSnekdown, {type Options} from '@snekdown/remark'
import {type UrlOfPage, urlsByFolder} from '@snekdown/remark/toolkit'
import type {Root} from 'mdast'
import type {Pluggable, Plugin} from 'unified'
import type {VFile} from 'vfile'
import {indexingShownText} from './search.ts'

export type {Options}

const own = [headingIds({text: /\s*\[#([^[\]]+)\]\s*$/}), lineNumbersByWord('lineNumbers')]

/** Snekdown around the remark plugins of Fumadocs: `remarkPlugins: (all) => withSnekdown(all)`. */
export default function withSnekdown(plugins: Pluggable[], options: Options = {}): Pluggable[] {
  const {urls = {'content/docs': '/docs'}} = options
  const preset = {log: true, ...options, urls: typeof urls === 'function' ? urls : pageUrls(urls)}
  const theirs = plugins.map((pluggable): Pluggable => {
    const [plugin, settings] = [pluggable].flat() as [Plugin<[unknown], Root>, unknown]
    return plugin.name === 'remarkStructure' ? [indexingShownText(plugin), settings] : pluggable
  })
  return [
    [remarkSnekdown, withDiagrams(preset, ...own)],
    remarkFitFumadocs,
    ...theirs,
    remarkRestoreImages
  ]
}

/** A group, as in `(guide)`, is no part of a URL, and neither is a last slash. */
function pageUrls(prefixes: Readonly<Record<string, string>>): UrlOfPage {
  const byFolder = urlsByFolder(prefixes, process.cwd())
  return (path, matter) => byFolder(path, matter)?.replace(/\/\([^/]*\)(?=\/)|(?<=.)\/$/g, '')
}

function remarkFitFumadocs(): (tree: Root, file: VFile) => void {
  return (tree, {data}) => {
    fitImages(tree)
    const bundler = data._compiler as {addDependency(path: string): void} | undefined
    for (const path of data.snekdown?.dependencies ?? []) bundler?.addDependency(path)
  }
}
