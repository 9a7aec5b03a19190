import {cpSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, inject, test} from 'vitest'
import {repository} from '../support/project.ts'
import {isRecentNode, newestNode, run} from './support/processes.ts'
import {emptyFolder} from './support/site.ts'

const config = `
import snekdown from '@snekdown/remark/velite'
import {defineConfig, s} from 'velite'

const remarkPlugins = [snekdown()]
const collection = (pattern, body) => ({name: 'Page', pattern, schema: s.object({lead: s.markdown(), body})})
export default defineConfig({
  markdown: {remarkPlugins},
  mdx: {remarkPlugins},
  collections: {md: collection('posts/*.md', s.markdown()), mdx: collection('posts/*.mdx', s.mdx())}
})`

const page = `---
title: Tides
lead: a --> b
language: de
math:
  dollars: true
---

On [[title]]: [$f], $x$, [[nothing]]

<[../parts/part.md]
`

describe.runIf(isRecentNode)('Velite', () => {
  test('reads the front matter, copies imported images, and warns at the right line', async () => {
    const site = emptyFolder()
    const dependencies = {velite: '0.4.0', '@snekdown/remark': `file:${inject('lightTarball')}`}
    site.write('package.json', JSON.stringify({type: 'module', dependencies}))
    await run('npx', ['--yes', 'pnpm@10', 'install', '--no-frozen-lockfile'], site.folder)
    site.write('velite.config.js', config)
    site.write('content/posts/a.md', page)
    site.write('content/posts/a.mdx', `\uFEFF${page}`)
    site.write('content/parts/part.md', '![Store](store.png)[id=f]')
    cpSync(join(repository, 'examples/next/public/store.png'), site.path('content/parts/store.png'))

    const output = await run(
      newestNode,
      ['node_modules/velite/bin/velite.js', 'build'],
      site.folder
    )
    for (const format of ['md', 'mdx']) {
      const [{lead, body}] = JSON.parse(readFileSync(site.path(`.velite/${format}.json`), 'utf8'))
      expect(output).toContain(`a.${format}:9:26: Unknown placeholder`)
      expect(lead).toBe('<p>a ⟶ b</p>')
      expect(body).toMatch(/On Tides.*Abbildung.*math.*\/static\/store-/s)
      expect(body).not.toContain('language')
    }
  })
})
