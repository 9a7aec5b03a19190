import {createHash} from 'node:crypto'
import {createSocket} from 'node:dgram'
import {once} from 'node:events'
import {symlinkSync} from 'node:fs'
import {createServer} from 'node:net'
import {pathToFileURL} from 'node:url'
import {check, render} from '@snekdown/build'
import {MemoryCache, openCache} from '@snekdown/compiler'
import sharp from 'sharp'
import {afterEach, expect, onTestFinished, test, vi} from 'vitest'
import {browserTest} from '../../../test/support/browser.ts'
import {project} from '../../../test/support/project.ts'
import {runJob} from '../../build/src/build.ts'
import {
  cell,
  code,
  display,
  displayed,
  div,
  notebook
} from '../../extensions/results/test/support.ts'

afterEach(() => vi.unstubAllEnvs())

const library = (color) =>
  `function paint(color = '${color}') { box.style.background = color; box.textContent = 'A' }`

/** A book with a widget for each script. The first cell is on line 1, and each takes 6 lines. */
function book(scripts, files = {}) {
  const source = scripts
    .map((_, at) => cell(`#| echo: false\n#| fig-alt: Box\nw(${at})`))
    .join('\n\n')
  const widget = (script) =>
    `<div id="box" class="box html-widget" style="width:330px;height:48px;border:1px solid"></div><script>${script}</script>`
  const markdown = scripts
    .map((script) => div(displayed(`\`\`\`{=html}\n${widget(script)}\n\`\`\``)))
    .join('\n\n')
  const tags = ['other', 'box'].map((name) => `<script src="site_libs/${name}.js"></script>`)
  const result = {markdown, includes: {'include-in-header': tags}}
  const hash = createHash('md5').update(source).digest('hex')
  return project({
    'a.qmd': source,
    '_freeze/a/execute-results/html.json': JSON.stringify({hash, result}),
    '_freeze/site_libs/other.js': 'needsJQuery()',
    '_freeze/site_libs/box.js': library('red'),
    ...files
  })
}

/** The pictures in Pandoc's tree, the colour in the middle of each, and the warnings. */
async function drawn(folder, options = {}) {
  const {value, messages} = await render(
    folder.options({input: 'a.qmd', format: 'pandoc', ...options})
  )
  const pictures = Array.from(value.matchAll(/image\/png;base64,([^"]+)/g), ([, data]) =>
    sharp(Buffer.from(data, 'base64'))
  )
  const colors = await Promise.all(
    pictures.map(async (picture) => {
      const pixel = await picture
        .clone()
        .resize(9, 9, {fit: 'fill', kernel: 'nearest'})
        .raw()
        .toBuffer()
      return pixel.subarray(120, 123).toString('hex')
    })
  )
  return {value, pictures, colors, warnings: messages.map(({line, reason}) => `${line} ${reason}`)}
}

browserTest('a widget is a picture once its timers, frames and requests are done', async () => {
  const {value, pictures, colors, warnings} = await drawn(
    book([
      'paint()',
      `paint(); setTimeout(async () => {
        await fetch('site_libs/box.js')
        let left = 20
        const step = () => (left-- ? requestAnimationFrame(step) : paint('blue'))
        step()
      }, 1500)`,
      `paint('lime'); const spin = () => requestAnimationFrame(spin); spin()`
    ])
  )
  expect({colors, warnings}).toEqual({colors: ['ff0000', '0000ff', '00ff00'], warnings: []})
  expect(await pictures[0].metadata()).toMatchObject({width: 1008, height: 162})
  expect(value).toMatch(/"50%".*"Box"/s)
  expect(value).not.toContain('Interactive output')
})

browserTest('a picture is cached until a library changes', async () => {
  const folder = book(['paint()'])
  await drawn(folder)
  expect((await drawn(folder, {programs: false})).colors).toEqual(['ff0000'])
  folder.write('_freeze/site_libs/box.js', library('blue'))
  expect((await drawn(folder)).colors).toEqual(['0000ff'])
})

browserTest('a chart that is blank or fails keeps its gap', async () => {
  const {value, colors, warnings} = await drawn(book(['', 'paint(); missing()', 'paint()']))
  expect(colors).toEqual(['ff0000'])
  expect(value.match(/Interactive/g)).toHaveLength(2)
  expect(warnings).toEqual([
    '1 This chart is left as a gap. It came out blank',
    '7 This chart is left as a gap. Drawing it failed: missing is not defined'
  ])
})

browserTest('`watch` draws a chart that has failed again only after a change', async () => {
  const folder = book(["fetch('site_libs/late.js').then(() => paint())"])
  const options = folder.options({input: 'a.qmd', format: 'pandoc'})
  const cache = new MemoryCache(openCache(options.cache))
  const rebuilt = async (programs) =>
    (await runJob({...options, programs}, {cache})).job.run.file.messages.map(({reason}) => reason)
  const missing = [expect.stringContaining('late.js')]
  expect(await rebuilt(true)).toEqual(missing)
  expect(await rebuilt(false)).toEqual(missing)
  // Another process tries again.
  expect((await drawn(folder, {programs: false})).warnings[0]).toContain('`programs` is off')
  folder.write('_freeze/site_libs/late.js', '')
  expect(await rebuilt(true)).toEqual([])
})

browserTest('a script that never ends is stopped', async () => {
  const {warnings} = await drawn(book(['paint(); for (;;);']), {limits: {chartSeconds: 1}})
  expect(warnings).toEqual([expect.stringContaining('More than 1 seconds for one chart')])
})

browserTest('a chart reaches no server, even if the build may fetch', async () => {
  let contacts = 0
  const tcp = createServer((socket) => {
    contacts++
    socket.destroy()
  })
  const udp = createSocket('udp4', () => contacts++)
  await once(tcp.listen(0, '127.0.0.1'), 'listening')
  await once(udp.bind(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void [tcp.close(), udp.close()])
  const [host, udpHost] = [tcp, udp].map((server) => `127.0.0.1:${server.address().port}`)
  const servers = [
    {urls: `stun:${udpHost}`},
    {urls: `turn:${host}?transport=tcp`, username: 'a', credential: 'b'}
  ]
  const wait = 'setTimeout(paint, 1000)'
  const inWorker = `new WebSocket('ws://${host}'); fetch('http://${host}').catch(() => {})`

  const {warnings} = await drawn(
    book([
      `paint(); new Image().src = 'http://${host}/tile.png'`,
      `paint(); new WebSocket('ws://${host}')`,
      `const peer = new RTCPeerConnection({iceServers: ${JSON.stringify(servers)}})
      peer.createDataChannel('a'); peer.setLocalDescription(); ${wait}`,
      `new Worker(URL.createObjectURL(new Blob(["${inWorker}"]))); ${wait}`,
      `open('http://${host}'); location = 'http://${host}'; setTimeout(() => giveUp(), 1000)`
    ]),
    {allowRemote: true}
  )
  expect(contacts).toBe(0)
  expect(warnings.slice(0, 2)).toEqual(Array(2).fill(expect.stringContaining(`needs \`${host}\``)))
})

browserTest('a chart reads no file but the libraries inside the root', async () => {
  const secret = "paint('blue')"
  const outside = project({'secret.js': secret}).path('secret.js')
  const urls = [
    '/secret.js',
    '/site_libs/..%2f..%2fsecret.js',
    '/site_libs/link.js',
    pathToFileURL(outside).href
  ]
  const load = (url) =>
    `paint(); document.head.append(Object.assign(document.createElement('script'), {src: '${url}'}))`
  const folder = book(urls.map(load), {'secret.js': secret})
  symlinkSync(outside, folder.path('_freeze/site_libs/link.js'))
  const {colors, warnings} = await drawn(folder)
  expect(colors).not.toContain('0000ff')
  expect(warnings.slice(0, 3)).toEqual(
    [/not in `_freeze/, /not in `_freeze/, /outside the root/].map((it) =>
      expect.stringMatching(it)
    )
  )
})

test.each([
  [{safe: true}, 'cannot be shown here'],
  [{programs: false}, '`programs` is off'],
  [{format: 'md'}, 'cannot be shown here']
])('no script runs with %o', async (options, reason) => {
  const {value, warnings} = await drawn(book(['paint()']), options)
  expect(value).toContain('Interactive')
  expect(warnings).toEqual([expect.stringContaining(reason)])
})

test('without a browser the gap stays, and a page needs none', async () => {
  vi.stubEnv('SNEKDOWN_CHROME', 'absent')
  const folder = book(['paint()'])
  expect((await drawn(folder)).warnings).toEqual([
    '1 This chart is left as a gap. A browser would draw it: install Chrome, Chromium or Edge'
  ])
  expect((await drawn(folder, {format: 'html'})).warnings).toEqual([])
})

test('`check` needs no browser', async () => {
  vi.stubEnv('SNEKDOWN_CHROME', 'absent')
  const {messages} = await check(book(['paint()']).options({input: 'a.qmd', format: 'docx'}))
  expect(messages).toEqual([])
})

const ofNotebook = (...outputs) =>
  drawn(project({'a.ipynb': notebook(...outputs.map((data) => code('a', [display(data)])))}), {
    input: 'a.ipynb'
  })

browserTest('the figures of plotly.py are drawn by the installed plotly.js', async () => {
  const data = [{type: 'bar', y: [1], name: ')"', marker: {color: 'red'}}]
  const call = `Plotly.newPlot(  "a-1",  ${JSON.stringify(data)},  {},  {"responsive": true}  )`
  const {colors, warnings} = await ofNotebook(
    {'application/vnd.plotly.v1+json': {data}},
    {'text/html': `<div></div><script>require(["plotly"], function(Plotly) {${call}})</script>`}
  )
  expect({colors, warnings}).toEqual({colors: ['ff0000', 'ff0000'], warnings: []})
})

test('the charts of Altair need no browser', async () => {
  vi.stubEnv('SNEKDOWN_CHROME', 'absent')
  const spec = {data: {values: [{}]}, mark: 'point', title: 'Cars'}
  const script = `(function(spec, embedOpt){})(${JSON.stringify(spec)}, {"mode": "vega-lite"});`
  const {value, warnings} = await ofNotebook(
    {'application/vnd.vegalite.v5+json': spec},
    {'text/html': `<div></div><script>${script}</script>`},
    {'application/vnd.vegalite.v5+json': {mark: 'none'}}
  )
  expect(value.match(/image\/svg/g)).toHaveLength(2)
  expect(warnings).toEqual([expect.stringContaining('left as a gap')])
})
