import {pathToFileURL} from 'node:url'
import {expect, test} from 'vitest'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {project} from '../../../../test/support/project.ts'
import {Books} from '../src/books.ts'

test('a book is compiled once between two changes, with what is on the disk by then', async () => {
  const folder = project({'main.md': 'Words.\n\n<[part.md]', 'part.md': 'A [$gone].'})
  const path = folder.path('main.md')
  const books = new Books([folder.folder])
  const type = (words) => {
    const text = `${words}\n\n<[part.md]`
    books.files.open(path, TextDocument.create(pathToFileURL(path).href, 'markdown', 0, text))
    books.forget()
  }
  const first = await books.of(path)

  expect((await books.of(path)).run).toBe(first.run)

  folder.write('part.md', 'Nothing wrong.')
  type('Words and')
  expect(first.run.file.messages).toHaveLength(1)
  expect((await books.of(path)).run.file.messages).toEqual([])
})

test('typing in a heading resolves the outline alone, and finds what that breaks', async () => {
  const text = (title) => `# ${title}\n\nFirst.\n\nSkipped.\n\nSee [it](#one).`
  const folder = project({'main.md': text('One')})
  const path = folder.path('main.md')
  const books = new Books([folder.folder])
  expect((await books.of(path)).run.file.messages).toEqual([])

  books.files.open(path, TextDocument.create(pathToFileURL(path).href, 'markdown', 0, text('Two')))
  books.forget()
  const {run} = await books.of(path)
  expect(run.tree.children[2].type).toBe('snekSkipped')
  expect(run.file.messages).toMatchObject([{ruleId: 'link-dead', line: 7}])
})
