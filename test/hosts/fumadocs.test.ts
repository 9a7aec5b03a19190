import {cpSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, inject, test} from 'vitest'
import {repository} from '../support/project.ts'
import {isRecentNode, newestNode, run} from './support/processes.ts'
import {emptyFolder} from './support/site.ts'

const dependencies = {
  '@mdx-js/mdx': '3.1.1',
  'fumadocs-core': '16.20.4',
  'fumadocs-mdx': '16.1.7'
}

const script = `
import {readFileSync} from 'node:fs'
import {resolve} from 'node:path'
import {compile} from '@mdx-js/mdx'
import withSnekdown from '@snekdown/remark/fumadocs'
import {applyMdxPreset} from 'fumadocs-mdx/config'

const options = await applyMdxPreset({remarkPlugins: (all) => withSnekdown(all, {book: 'book.md'})})()
const path = resolve('content/docs/index.mdx')
const data = {_compiler: {addDependency: (path) => console.log('reads', path)}}
const file = await compile({path, value: readFileSync(path), data}, {...options, jsx: true})
console.log(String(file), JSON.stringify(file.data.structuredData))`

describe.runIf(isRecentNode)('Fumadocs', () => {
  test('keeps figures, widths and ids, indexes the text as shown, and warns', async () => {
    const site = emptyFolder()
    const light = {'@snekdown/remark': `file:${inject('lightTarball')}`}
    site.write(
      'package.json',
      JSON.stringify({type: 'module', dependencies: {...dependencies, ...light}})
    )
    await run('npx', ['--yes', 'pnpm@10', 'install', '--no-frozen-lockfile'], site.folder)
    site.write('compile.js', script)
    site.write('book.md', '<[content/docs/index.mdx]\n<[content/docs/(more)/mill.mdx]')
    site.write('content/docs/index.mdx', 'Text [$f], [$own]. [[nothing]]\n\n<[../../part.md]')
    site.write('content/docs/(more)/mill.mdx', '## The mill [#own]')
    site.write(
      'part.md',
      '## Imported\n\n![Store](store.png)[id=f width=40%]\n\n```js [line_numbers]\nlet a\n```'
    )
    cpSync(join(repository, 'examples/next/public/store.png'), site.path('store.png'))

    const output = await run(newestNode, ['compile.js'], site.folder)
    expect(output).toMatch(/index\.mdx:1:20: .*nothing/)
    expect(output).toContain(`reads ${site.path('part.md')}`)
    expect(output).toMatch(
      /<_components\.figure[^>]*><_components\.img[^>]*"width": "40%",\s+"height": "auto"/
    )
    expect(output).toContain('href="/docs/mill#own"')
    expect(output).toContain('data-line-numbers')
    expect(output).toMatch(/export let structuredData = .*"content": "Text Figure 1, /s)
    expect(output).toContain('"headings":[{"id":"imported","content":"Imported"}]')
  })
})
