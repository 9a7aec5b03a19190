import {fetchRemote} from '@snekdown/core'
import {afterEach, expect, test, vi} from 'vitest'
import {inspect, png, renderFiles} from '../../../test/support/images.ts'
import {project} from '../../../test/support/project.ts'
import {serve} from '../../../test/support/server.ts'
import {render} from '../src/index.ts'

afterEach(() => vi.useRealTimers())

const redirect = (location) => (response) => response.writeHead(302, {location}).end()
const online = (files, options = {}) =>
  renderFiles(files, {allowRemote: true, fragment: false, ...options})

test('without permission an import is an error, an image stays a link, and nothing is asked for', async () => {
  const {origin, requests} = await serve()
  const imported = await renderFiles({'main.md': `<[${origin}/a.md]`})
  expect(imported).toMatchObject({ok: false, messages: ['main.md:1:1 remote-forbidden']})

  const files = {'main.md': `!(${origin}/a.png)[invert]`, 'style.css': `a{b:url(${origin}/b.png)}`}
  const {html, messages} = await renderFiles(files, {fragment: false})
  expect(html).toContain(`<img src="${origin}/a.png" alt="" style="filter:invert(1)"`)
  expect([messages, requests]).toEqual([[], []])
})

test('paths in remote text start where its redirects ended', async () => {
  const {origin} = await serve({
    '/old.md': redirect('/book/a.md'),
    '/book/a.md': '<[b.md]\n<[css/a.css]\n\n!(a.png)[invert]',
    '/book/b.md': 'From afar',
    '/book/a.png': await png(),
    '/book/css/a.css': '@import "b.css";',
    '/book/css/b.css': 'far{b:url(../a.png)}',
    '/listed.css': 'listed{}'
  })
  const {html, images, messages} = await online({
    'main.md': `<[${origin}/old.md]`,
    'Manifest.toml': `[imports]\nincluded_stylesheets = ['${origin}/listed.css']`
  })
  expect(messages).toEqual([])
  expect(html).toMatch(/listed\{\}.*far\{b:url\("data:image\/png.*From afar/s)
  expect((await inspect(images[1].bytes)).pixel).toEqual([55, 155, 205])
})

test('a 404 fails an import, and leaves an image a link', async () => {
  const {origin} = await serve()
  const imported = await online({'main.md': `<[${origin}/a.md]`})
  expect(imported).toMatchObject({ok: false, reasons: [expect.stringContaining('answered 404')]})
  const image = await online({'main.md': `!(${origin}/a.png)`})
  expect(image).toMatchObject({ok: true, messages: ['main.md:1:1 remote-failed']})
})

test.each([
  ['no answer', () => {}, 'no full answer in 0.2 seconds'],
  ['an answer that never ends', (response) => response.write('a'), 'no full answer in 0.2 seconds']
])('%s times out', async (_, route, reason) => {
  const {origin} = await serve({'/a.md': route})
  const fetch = (url) => fetchRemote(url, {milliseconds: 200, bytes: 1000})
  const {reasons} = await online({'main.md': `<[${origin}/a.md]`}, {fetch})
  expect(reasons).toEqual([expect.stringContaining(reason)])
})

test.each([
  ['an oversized reply', () => Buffer.alloc(33 * 2 ** 20, 'a'), 'larger than'],
  ['a loop of redirects', () => redirect('/a.md'), 'redirect count']
])('%s is an error', async (_, route, reason) => {
  const {origin} = await serve({'/a.md': route()})
  const {ok, reasons} = await online({'main.md': `<[${origin}/a.md]`})
  expect([ok, reasons]).toEqual([false, [expect.stringContaining(reason)]])
})

test('a reply is kept for an hour, and only for builds that may fetch', async () => {
  const {origin, routes, requests} = await serve({'/a.md': 'old'})
  const folder = project({'main.md': `<[${origin}/a.md]`})
  const text = async (more = {}) =>
    (await render(folder.options({allowRemote: true, fragment: true, ...more}))).value

  await text()
  routes['/a.md'] = 'new'
  expect(await text()).toContain('old')
  expect(await text({allowRemote: false})).toBeUndefined()
  expect(requests).toHaveLength(1)
  expect(await text({cache: false})).toContain('new')

  vi.useFakeTimers({toFake: ['Date'], now: Date.now() + 61 * 60_000})
  expect(await text()).toContain('new')
})

test('remote text never reads a local file', async () => {
  const folder = project({
    'own.md': 'own',
    'own.css': 'a{}',
    'own.toml': '',
    'own.png': await png()
  })
  const names = (name) => [
    name,
    folder.path(name),
    `file://${folder.path(name)}`,
    `\\\\\\\\[/../${name}`
  ]
  const {origin} = await serve({
    '/imports.md': names('own.md')
      .map((name) => `<[${name}]`)
      .join('\n'),
    '/images.md': names('own.png')
      .map((url) => `!(${url}) <img src="${url}">`)
      .join('\n'),
    '/logo.md': '[[titlepage]][logo=own.png]',
    '/a.css': names('own.css')
      .map((url) => `@import "${url}";a{b:url("${url.replace('.css', '.png')}")}`)
      .join(''),
    '/a.toml': `[imports]\nincluded_stylesheets=['own.css']\nincluded_configs=['own.toml']\nincluded_glossaries=['own.toml']`,
    '/b.toml': `[imports]\nincluded_stylesheets=['own.css', '${names('own.css')[2]}']`,
    '/moved.md': redirect(names('own.md')[2])
  })
  for (const name of [
    'imports.md',
    'images.md',
    'logo.md',
    'a.css',
    'a.toml',
    'b.toml',
    'moved.md'
  ]) {
    folder.write('main.md', `<[${origin}/${name}]`)
    const {dependencies} = await render(folder.options({allowRemote: true}))
    expect([name, dependencies]).toEqual([name, [folder.path('main.md')]])
  }
})

test('a Quarto book prints its remote images, and else names the option', async () => {
  const {origin, requests} = await serve({'/a.png': await png(), '/b.png': await png()})
  const folder = project({
    '_quarto.yml': 'book:\n  chapters: [a.qmd]\n',
    'a.qmd': `![A](${origin}/a.png){#fig-a}\n\n\`\`\`{r}\nknitr::include_graphics("${origin}/b.png")\n\`\`\``
  })
  const print = (allowRemote) =>
    render(folder.options({input: '_quarto.yml', format: 'pdf', allowRemote}))
  const reason = expect.stringContaining('`--allow-remote`')
  expect([(await print(false)).messages, requests]).toMatchObject([[{reason}, {reason}], []])
  const {value, messages} = await print(true)
  expect(Buffer.from(value).includes('/Image')).toBe(true)
  expect([messages, requests.length]).toEqual([[], 2])
})
