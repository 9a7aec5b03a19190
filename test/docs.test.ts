import {spawnSync} from 'node:child_process'
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {eachNode} from '@snekdown/model'
import GithubSlugger from 'github-slugger'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {toString as textOf} from 'mdast-util-to-string'
import {describe, expect, test} from 'vitest'
import {convert} from './support/pipeline.ts'
import {project, repository} from './support/project.ts'

const pages = [
  'README.md',
  ...readdirSync(join(repository, 'docs'), {recursive: true}).map(
    (name) => `docs/${name.replaceAll('\\', '/')}`
  )
].filter((name) => name.endsWith('.md'))
const treeOf = (page) => fromMarkdown(readFileSync(join(repository, page), 'utf8'))
const titleOf = (node) => /title="([^"]+)"/.exec(node?.meta ?? '')?.[1]

/** Blocks with a `title` are files, for the examples below them on their page. */
function filesBefore(nodes, index) {
  const titled = nodes.slice(0, index).filter(titleOf)
  return Object.fromEntries(titled.map((node) => [titleOf(node), `${node.value}\n`]))
}

/** A host's own packages are not installed here; the host tests run those snippets. */
function isRunnable({lang, value}, page) {
  return lang === 'js' && value.startsWith('import') && !/astro|next|browser/.test(page)
}

describe.each(pages)('%s', (page) => {
  const tree = treeOf(page)
  const nodes = tree.children

  test('has no dead link', () => {
    const dead = []
    eachNode(tree, ({type, url}) => {
      if ((type !== 'link' && type !== 'image') || /^https?:/.test(url)) return
      const [path, id] = url.split('#')
      const target = path ? join(dirname(page), path) : page
      const slugger = new GithubSlugger()
      const isId = (node) => node.type === 'heading' && slugger.slug(textOf(node)) === id
      if (!existsSync(join(repository, target)) || (id && !treeOf(target).children.some(isId)))
        dead.push(url)
    })
    expect(dead).toEqual([])
  })

  for (const [index, node] of nodes.entries()) {
    const next = nodes[index + 1]
    const files = filesBefore(nodes, index)

    if (node.lang === 'markdown' && !titleOf(node) && next?.lang === 'html' && !titleOf(next)) {
      test(`gives the HTML shown at line ${next.position.start.line}`, () => {
        const {html, messages} = convert(node.value, {files})
        expect(html).toBe(next.value)
        expect(messages.filter((message) => !message.endsWith('image-missing'))).toEqual([])
      })
    } else if (isRunnable(node, page)) {
      test(`runs the script at line ${node.position.start.line}`, () => {
        const folder = project({'main.md': '# Title\n', ...files})
        folder.install()
        folder.write('example.mjs', node.value)
        const env = {...process.env, SNEKDOWN_CACHE_DIR: folder.cache}
        const result = spawnSync(process.execPath, ['example.mjs'], {
          cwd: folder.folder,
          encoding: 'utf8',
          env
        })
        expect(result.status, result.stderr).toBe(0)
        for (const [, shown] of node.value.matchAll(/^console\.log.* \/\/ (.*)$/gm)) {
          expect(result.stdout).toContain(shown.replace(/…$/, ''))
        }
      })
    }
  }
})

test('the README lists every page', () => {
  const readme = readFileSync(join(repository, 'README.md'), 'utf8')
  expect(pages.slice(1).filter((page) => !readme.includes(`(${page})`))).toEqual([])
})
