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
