import {pathToFileURL} from 'node:url'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/project.ts'
import {pageUrls} from '../src/urls.ts'

const site = {
  root: new URL('file:///site/'),
  srcDir: new URL('file:///site/src/'),
  base: '/',
  trailingSlash: 'ignore',
  build: {format: 'directory'},
  integrations: [{name: '@astrojs/starlight'}]
}
const doc = 'src/content/docs/My Guide/First Steps.mdx'

test.each([
  [doc, {}, '/my-guide/first-steps/'],
  [doc, {frontMatter: {slug: 'a/b'}}, '/a/b/'],
  [doc, {base: '/x/', trailingSlash: 'never'}, '/x/my-guide/first-steps'],
  [doc, {build: {format: 'file'}}, '/my-guide/first-steps.html'],
  [doc, {frontMatter: {draft: true}}, undefined],
  [doc, {frontMatter: {draft: true}, dev: true}, '/my-guide/first-steps/'],
  [doc, {integrations: []}, undefined],
  ['src/content/docs/index.md', {base: '/x'}, '/x/'],
  ['src/content/docs/index.md', {trailingSlash: 'never'}, '/'],
  ['src/content/docs/_part.md', {}, undefined],
  ['src/pages/A b/index.md', {base: '/x'}, '/x/A%20b/'],
  ['src/pages/_parts/a.md', {}, undefined],
  ['src/notes/Note G.md', {}, undefined],
  ['src/notes/Note G.md', {urls: {'src/notes': '/notes'}}, '/notes/note-g/'],
  ['src/notes/a.md', {urls: {'src/notes/a.md': '/own'}}, '/own']
])('%s with %j is at %s', (path, {frontMatter = {}, dev = false, urls, ...config}, url) => {
  const urlOf = pageUrls(() => ({...site, ...config}), dev, urls)
  expect(urlOf(`/site/${path}`, frontMatter)).toBe(url)
})

test('a collection is at the dynamic route that renders it', () => {
  const {folder, path} = project({
    'src/pages/tags/[tag].astro': "await getCollection('blog')",
    'src/pages/posts/[...slug].astro': "await getCollection('blog'); await render(post)"
  })
  const root = pathToFileURL(`${folder}/`)
  const urlOf = pageUrls(() => ({...site, base: '/x', root, srcDir: new URL('src/', root)}), false)
  expect(urlOf(path('src/content/blog/2020/Note G.md'), {})).toBe('/x/posts/2020/note-g/')
  expect(urlOf(path('src/content/other/a.md'), {})).toBeUndefined()
})
