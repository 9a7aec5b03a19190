import remarkSnekdown from '@snekdown/remark'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'

export function pipeline(options = {}, plugin = remarkSnekdown) {
  return unified()
    .use(remarkParse)
    .use(plugin, options)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeStringify, {
      allowDangerousHtml: true,
      characterReferences: {useNamedReferences: true}
    })
}

/** Runs `main.md` among `options.files`. An error does not throw: it is in `messages`. */
export function convert(value, options = {}, plugin = remarkSnekdown) {
  const file = new VFile({cwd: '/book', path: 'main.md', value})
  const leftovers = []
  const findLeftovers = (node) => {
    if (/^(?:snek|pandoc|quarto)/.test(node.type)) leftovers.push(node.type)
    node.children?.forEach(findLeftovers)
  }
  const plugins = [[plugin, {files: {}, ...options}], () => findLeftovers]
  let html = ''
  try {
    html = String(pipeline(undefined, plugins).processSync(file))
  } catch (error) {
    if (!file.messages.includes(error)) throw error
  }
  const messages = file.messages.map(({name, ruleId}) => `${name} ${ruleId}`)
  return {html, messages, reasons: file.messages.map(({reason}) => reason), file, leftovers}
}

/** Throws after an error, since an empty page would pass any test of what it lacks. */
export function html(value, options = {}, plugin = remarkSnekdown) {
  const result = convert(value, options, plugin)
  const error = result.file.messages.find(({fatal}) => fatal)
  if (error) throw error
  return result.html
}

/** The HTML of one paragraph, without its tags. */
export const inlineHtml = (value, options = {}, plugin = remarkSnekdown) =>
  html(value, options, plugin).replace(/^<p>|<\/p>$/g, '')

export const formatter = unified()
  .use(remarkParse)
  .use(remarkSnekdown, {syntaxOnly: true})
  .use(remarkStringify)

export const withoutPositions = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === 'position' ? undefined : value)))
