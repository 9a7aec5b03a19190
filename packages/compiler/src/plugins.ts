// Other people's remark and rehype plugins, in a build.
import {type Extension, type Run, siteOf, wait} from '@snekdown/core'
import type {RemarkData} from '@snekdown/plugin'
import type {PluggableList} from 'unified'
import type {Node} from 'unist'

/** Remark plugins as an extension: their syntax, and their transforms once the tree is resolved. */
export async function extensionOfPlugins(plugins: PluggableList): Promise<Extension> {
  const {unified} = await import('unified')
  const processor = unified().use(plugins).freeze()
  const {micromarkExtensions = [], fromMarkdownExtensions = []} = processor.data() as RemarkData

  return {
    name: 'remark-plugins',
    // Each is an extension of its own, so that ours can tell that a construct is there already.
    requires: micromarkExtensions.map((syntax, index) => ({
      name: `remark-plugin-${index}`,
      syntax
    })),
    fromMarkdown: fromMarkdownExtensions.flat(),
    transform: (run) => ({
      *finish() {
        run.tree = yield* wait(
          transformWith(run, run.tree, (tree) => processor.run(tree, run.file))
        )
      }
    })
  }
}

export async function applyPlugins<Tree extends Node>(
  run: Run,
  tree: Tree,
  plugins: PluggableList
): Promise<Tree> {
  const {unified} = await import('unified')
  return transformWith(run, tree, (given) => unified().use(plugins).run(given, run.file))
}

/** Run transforms, and point their messages at the files where the nodes were typed. */
async function transformWith<Tree extends Node>(
  {file, reporter, entry}: Run,
  tree: Tree,
  action: (tree: Tree) => Promise<Node>
): Promise<Tree> {
  const earlier = file.messages.length
  file.value = entry.text
  try {
    return (await action(tree)) as Tree
  } catch (error) {
    // `file.fail` throws a message that it has added.
    if (file.messages.some((message) => message === error)) return tree
    throw error
  } finally {
    for (const message of file.messages.slice(earlier)) {
      const {ancestors = [], place} = message
      const position = place && 'start' in place ? place : place && {start: place, end: place}
      const site = [...ancestors, {position}].map(siteOf).findLast(Boolean)
      reporter.locate(message, site ?? {source: entry, position})
      message.ruleId ??= message.source ?? 'plugin'
    }
  }
}
