import {pathToFileURL} from 'node:url'
import {expect, test} from 'vitest'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {project} from '../../../../test/support/project.ts'
import {Books} from '../src/books.ts'

test('typed prose needs no new run, even in a burst, but a file changed on the disk does', async () => {
  const folder = project({'main.md': 'Words.\n\n<[part.md]', 'part.md': 'A [$gone].'})
  const path = folder.path('main.md')
  const books = new Books([folder.folder])
  const type = (words) => {
    const text = `${words}\n\n<[part.md]`
    books.files.open(path, TextDocument.create(pathToFileURL(path).href, 'markdown', 0, text))
    books.forget()
  }
  const first = await books.quickly(path)

  type('Words a')
  type('Words an')
  expect((await books.quickly(path)).run).toBe(first.run)

  folder.write('part.md', 'Nothing wrong.')
  type('Words and')
  expect(first.messages).toHaveLength(1)
  expect((await books.quickly(path)).messages).toEqual([])
})

test('typing in a heading resolves the outline alone, and finds what that breaks', async () => {
  const text = (title) => `# ${title}\n\nFirst.\n\nSettled.\n\nSee [it](#one).`
  const folder = project({'main.md': text('One')})
  const path = folder.path('main.md')
  const books = new Books([folder.folder])
  expect((await books.quickly(path)).messages).toEqual([])

  books.files.open(path, TextDocument.create(pathToFileURL(path).href, 'markdown', 0, text('Two')))
  books.forget()
  const {run, messages} = await books.quickly(path)
  expect(run.tree.children[2].type).toBe('snekSettled')
  expect(messages).toMatchObject([{ruleId: 'link-dead', line: 7}])
})
