// What remark-stringify writes: a transformed tree as portable Markdown, and any other as it was typed.
import {portableStyle, toPortable} from '@snekdown/portable'
import {wrapHandlers} from '@snekdown/syntax-kit'
import type {Root, RootContent} from 'mdast'
import {phrasing} from 'mdast-util-phrasing'
import type {Handle, Handlers, Options, State} from 'mdast-util-to-markdown'
import type {Processor} from 'unified'
import {raise} from './host-tree.ts'

const blocks =
  /^(?:blockquote|code|footnoteDefinition|heading|list|listItem|paragraph|table|snek.*)$/

/** The extension for remark-stringify, made of those of a processor's extensions. */
export function stringifyExtension(processor: Processor, extensions: Options[]): Options {
  const {compiler} = processor
  // Our handlers are set up at the root, so a node that is written alone needs one.
  if (compiler) {
    processor.compiler = (node, file) => {
      const root: Root = {type: 'root', children: [node as RootContent]}
      return compiler(blocks.test(node.type) || phrasing(node) ? root : node, file)
    }
  }

  // The handlers in the options of remark-stringify have the last word.
  const given = [processor.data('settings'), ...processor.attachers.map(([, options]) => options)]
  const isGiven = (type: string, {handlers}: State): boolean =>
    given.some((options) => {
      const handle = (options as Options | undefined)?.handlers?.[type as keyof Handlers]
      return handle && handle === handlers[type as keyof Handlers]
    })

  const started = new WeakSet<State>()
  const root: Handle = (tree: Root, parent, state, info) => {
    if (!started.has(state)) {
      const wrapped = Object.entries(wrapHandlers(extensions, state.handlers))
      const ours = wrapped.filter(([type]) => !isGiven(type, state))
      Object.assign(state.handlers, Object.fromEntries(ours))
    }
    started.add(state)
    return writeRoot(tree, parent, state, info)
  }
  return {extensions, handlers: {root}}
}

const writeRoot: Handle = (tree: Root, _parent, state, info) => {
  const resolved = raise(tree)
  if (!resolved) {
    // As the default handler, whose import would bring all the others into a bundle.
    const isText = tree.children.some((node) => phrasing(node))
    return isText ? state.containerPhrasing(tree, info) : state.containerFlow(tree, info)
  }

  state.options.bullet ??= portableStyle.bullet
  state.options.rule ??= portableStyle.rule
  state.join.push(...portableStyle.join)
  state.unsafe.push(...portableStyle.unsafe)
  const portable = toPortable(...resolved)
  // The front matter is the host's.
  const [first] = tree.children
  if (first && ['yaml', 'toml'].includes(first.type)) portable.children.unshift(first)
  return state.containerFlow(portable, info)
}
