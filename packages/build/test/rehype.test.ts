import remarkSnekdown from '@snekdown/remark'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {embeddedIn, inspect, png, pngClaiming} from '../../../test/support/images.ts'
import {project} from '../../../test/support/project.ts'
import {render} from '../src/index.ts'
import rehypeSnekdown, {
  rehypeEmbedImages,
  rehypeHighlightCode,
  rehypePage
} from '../src/rehype/index.ts'

const value = '# Title\n\n![](a.png)[invert]\n\n```js\nlet a\n```\n'
const book = async (more = {}) =>
  project({'main.md': value, 'a.png': await png(), 'style.css': 'mine{}', ...more})

const run = (folder, plugin, options = {}, remark = [remarkSnekdown]) =>
  unified()
    .use(remarkParse)
    .use(remark)
    .use(remarkRehype)
    .use(plugin, {cache: folder.cache, ...options})
    .use(rehypeStringify)
    .process({cwd: folder.folder, path: 'main.md', value})

const partsOf = (file) =>
  ['"hljs-', 'base64', 'mine{}'].filter((part) => String(file).includes(part))

test('the default export makes the page that a build makes', async () => {
  const folder = await book()
  const file = await run(folder, rehypeSnekdown)
  expect(`${file}\n`).toBe((await render(folder.options())).value)
  expect((await inspect(embeddedIn(String(file))[0].bytes)).pixel).toEqual([55, 155, 205])
  expect(file.data.snekdown.dependencies).toEqual([folder.path('a.png'), folder.path('style.css')])
})

test('each step works alone, and can be turned off', async () => {
  const folder = await book()
  expect(partsOf(await run(folder, rehypeHighlightCode))).toEqual(['"hljs-'])
  expect(partsOf(await run(folder, rehypeEmbedImages))).toEqual(['base64'])
  expect(partsOf(await run(folder, rehypePage))).toEqual(['mine{}'])
  expect(partsOf(await run(folder, rehypeSnekdown, {page: false}))).toEqual(['"hljs-', 'base64'])
})

test('with embedding off, an image keeps its URL and a CSS filter', async () => {
  const folder = await book({'Manifest.toml': '[features]\nembed_external = false'})
  expect(String(await run(folder, rehypeSnekdown))).toContain(
    '<img src="a.png" alt="" style="filter:invert(1)"'
  )
})

test('plain Markdown works too', async () => {
  const file = await run(await book(), rehypeSnekdown, {settings: {metadata: {title: 'Given'}}}, [])
  expect(partsOf(file)).toHaveLength(3)
  expect(String(file)).toContain('<title>Given</title>')
})

test('an error throws', async () => {
  const folder = await book({'a.png': await pngClaiming(50_000, 50_000)})
  await expect(run(folder, rehypeSnekdown)).rejects.toMatchObject({
    ruleId: 'limit-exceeded',
    line: 3
  })
})
