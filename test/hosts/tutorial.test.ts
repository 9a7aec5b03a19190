import {appendFileSync, cpSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {expect, inject, test} from 'vitest'
import {WordFile} from '../../packages/roundtrip/test/word.ts'
import {repository} from '../support/project.ts'
import {run} from './support/processes.ts'
import {emptyFolder} from './support/site.ts'

const read = (page) => readFileSync(join(repository, page), 'utf8')
const blocks = fromMarkdown(read('docs/tutorial.md')).children.filter(({type}) => type === 'code')
const metaOf = ({meta}, key) => new RegExp(`${key}="([^"]+)"`).exec(meta ?? '')?.[1]

test('the tutorial works word for word, with the packed package', async () => {
  const user = emptyFolder()
  const env = {SNEKDOWN_CACHE_DIR: user.path('.cache')}
  cpSync(inject('tarball'), user.path('remark-snekdown-0.1.0.tgz'))
  let output = ''

  for (const block of blocks) {
    const [file, shownIn] = [metaOf(block, 'title'), metaOf(block, 'in')]
    const returned = metaOf(block, 'after')
    if (returned) {
      const word = new WordFile(readFileSync(user.path('thesis.docx')))
      user.write(returned, word.edit('length {--matters--}{++counts++}').save())
    }
    if (block.lang === 'sh') {
      output = await run('sh', ['-ec', `exec 2>&1\n${block.value}`], user.folder, env)
    } else if (shownIn === 'output') expect(output).toContain(block.value)
    else if (shownIn?.endsWith('.md')) expect(user.read(shownIn)).toContain(block.value)
    else if (shownIn) {
      expect(await run('pdftotext', [shownIn, '-'], user.folder)).toContain(block.value)
    } else if (block.meta.endsWith('append')) appendFileSync(user.path(file), `${block.value}\n`)
    else user.write(file, `${block.value}\n`)
  }

  expect(user.read('site/index.html')).toContain('The pendulum')
})

test("the README's sample is the tutorial's chapter", () => {
  const chapter = blocks.find((block) => metaOf(block, 'title') === 'chapters/03-pendulum.md')
  expect(read('README.md')).toContain(chapter.value)
})
