import {expect, test} from 'vitest'
import {renderFiles} from '../../../test/support/images.ts'
import {project} from '../../../test/support/project.ts'
import {serve} from '../../../test/support/server.ts'
import {formatMessage, render} from '../src/index.ts'

const remote = {allowRemote: true}
const typed = (type, body) => (response) =>
  response.writeHead(200, {'content-type': type}).end(body)

test.each(['s3cret', 's3cret@x', 's3cret/x', 's3cret%20x'])(
  'no message shows the password %s',
  async (password) => {
    const {origin} = await serve({'/a.md': '[[unknown]]'})
    const url = origin.replace('//', `//ann:${password}@`)
    const site = project({'main.md': `<[${url}/none.md]\n\n<[${url}/a.md]`})
    // With a slash, the text before it would be taken for the host, so that one is never fetched.
    for (const allowRemote of password.includes('/') ? [false] : [false, true]) {
      const {messages} = await render(site.options({allowRemote}))
      expect(messages).toHaveLength(2)
      const shown = messages.map((one) => formatMessage(one) + one.stack + JSON.stringify(one))
      expect(shown.join()).not.toContain('s3cret')
    }
  }
)

test('a user name and a password are sent as basic authentication', async () => {
  const {origin} = await serve({'/a.md': (reply) => reply.end(reply.req.headers.authorization)})
  const {html} = await renderFiles(
    {'main.md': `<[${origin.replace('//', '//ann:a%40b@')}/a.md]`},
    remote
  )
  expect(html).toContain(`Basic ${btoa('ann:a@b')}`)
})

test.each([
  ['/refs.bib?x=1', '', '@misc{a, title={Tides}}'],
  ['/refs.json?x=1#y', '', '[{"id": "a", "type": "book", "title": "Tides"}]'],
  ['/items?format=bibtex', '[type=bibliography]', '% Export\n@misc{a, title={Tides}}'],
  ['/items?format=csl', '[type=bibliography]', '[{"id": "a", "type": "book", "title": "Tides"}]']
])('reads the bibliography at %s', async (path, keys, body) => {
  const {origin} = await serve({[path.split('#')[0]]: body})
  const {html} = await renderFiles(
    {'main.md': `<[${origin}${path}]${keys}\n\n[^a]\n\n[[bib]]`},
    remote
  )
  expect(html).toContain('Tides')
})

test.each([
  ['Shift_JIS', Buffer.from('93fa967b', 'hex'), '日本'],
  ['"koi8-r"', Buffer.from('cdc9d2', 'hex'), 'мир'],
  ['ISO-8859-1', Buffer.from('Größe'), 'Größe'],
  ['nonsense', Buffer.from('Text'), 'Text']
])('a reply with charset=%s is read right, from the cache too', async (charset, body, text) => {
  const {origin, requests} = await serve({'/a.md': typed(`text/plain; charset=${charset}`, body)})
  const {html, messages, folder} = await renderFiles({'main.md': `<[${origin}/a.md]`}, remote)
  expect([html, messages]).toEqual([`<p>${text}</p>\n`, []])
  const {value} = await render(folder.options({...remote, fragment: true}))
  expect([value, requests.length]).toEqual([html, 1])
})
