import {statSync} from 'node:fs'
import {pathToFileURL} from 'node:url'
import type {BuildOptions} from '@snekdown/build'
import {isTable, reasonOf} from '@snekdown/core'
import {UsageError} from './usage.ts'

const lists = ['extensions', 'remarkPlugins', 'rehypePlugins'] as const

type Plugins = Pick<BuildOptions, (typeof lists)[number]>

/** What the files of `--plugin` export, in their order. */
export async function loadPlugins(files: readonly string[]): Promise<Plugins> {
  const all: Plugins[] = []
  for (const file of files) all.push(pluginsIn(await defaultExportOf(file), file))
  return {
    extensions: all.flatMap(({extensions = []}) => extensions),
    remarkPlugins: all.flatMap(({remarkPlugins = []}) => remarkPlugins),
    rehypePlugins: all.flatMap(({rehypePlugins = []}) => rehypePlugins)
  }
}

async function defaultExportOf(file: string): Promise<unknown> {
  const isFile = statSync(file, {throwIfNoEntry: false})?.isFile()
  if (!isFile) throw new UsageError(`Cannot find the plugin \`${file}\``)
  try {
    return (await import(pathToFileURL(file).href)).default
  } catch (error) {
    throw new UsageError(`Cannot load the plugin \`${file}\`: ${reasonOf(error)}`)
  }
}

function pluginsIn(exported: unknown, file: string): Plugins {
  if (typeof exported === 'function') return {remarkPlugins: [exported]} as Plugins
  const table = isTable(exported) ? exported : {}
  if (typeof table.name === 'string') return {extensions: [exported]} as Plugins

  const keys = Object.keys(table)
  const isList = (key: string): boolean =>
    lists.some((name) => name === key) && Array.isArray(table[key])
  if (keys.length > 0 && keys.every(isList)) return table
  throw new UsageError(
    `The default export of \`${file}\` must be an extension, a remark plugin, or an object with the lists ${lists.join(', ')}`
  )
}
