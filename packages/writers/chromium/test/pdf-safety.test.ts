import {execFileSync, spawn} from 'node:child_process'
import {once} from 'node:events'
import {existsSync, mkdtempSync, readdirSync, rmSync, symlinkSync} from 'node:fs'
import {createServer} from 'node:http'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {render} from '@snekdown/build'
import sharp from 'sharp'
import {expect, onTestFinished, test, vi} from 'vitest'
import {browserTest, pdfTest} from '../../../../test/support/browser.ts'
import {printed} from '../../../../test/support/pdf.ts'
import {command, project} from '../../../../test/support/project.ts'

const picture = await sharp({create: {width: 9, height: 9, channels: 3, background: 'red'}})
  .png()
  .toBuffer()

/** A server on loopback that counts connections. It never answers `/hang`. */
async function serve() {
  const seen = {connections: 0, paths: []}
  const server = createServer((request, response) => {
    seen.paths.push(request.url)
    if (request.url !== '/hang') response.setHeader('content-type', 'image/png').end(picture)
  })
  server.on('connection', () => seen.connections++)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return {seen, url: `http://127.0.0.1:${server.address().port}`}
}

/** HTML that shows `secret.txt`, `secret.png`, `secret.css` and `secret.js` from a folder's URL. */
const showing = (base) =>
  `<div><iframe height="40" src="${base}/secret.txt"></iframe>
<object height="40" data="${base}/secret.txt"></object><embed height="40" src="${base}/secret.txt">
<img srcset="${base}/secret.png"><svg height="9"><image href="${base}/secret.png"/></svg>
<link rel="stylesheet" href="${base}/secret.css"><script src="${base}/secret.js"></script>
<p style="background: url(${base}/secret.png)">Shown</p></div>`

const secrets = {
  'secret.txt': 'SecretText',
  'secret.png': picture,
  'secret.css': 'body::after { content: "SecretStyle" }',
  'secret.js': 'document.body.append("SecretScript")'
}

pdfTest('a remote frame or video is printed as a link, and is not fetched', async () => {
  const {seen, url} = await serve()
  const {text} = await printed({
    'main.md': `<iframe src="${url}/map"></iframe>\n\n<video><source src="${url}/a.mp4"></video>`
  })
  expect(text).toContain(`${url}/map`)
  expect(text).toContain(`${url}/a.mp4`)
  expect(seen.connections).toBe(0)
})

pdfTest('raw HTML reads files inside the root, and they become dependencies', async () => {
  const {text, imageCount, dependencies, path} = await printed({
    ...secrets,
    'main.md': showing('.')
  })
  for (const secret of ['SecretText', 'SecretStyle', 'SecretScript']) expect(text).toContain(secret)
  expect(imageCount()).toBeGreaterThan(0)
  expect(dependencies).toContain(path('secret.txt'))
})

pdfTest('raw HTML, headers and footers read nothing outside the root', async () => {
  const {folder, path, write} = project(secrets)
  const bases = ['..', '..%2F.', '%2e%2e', 'link', folder, pathToFileURL(folder).href]
  const html = bases.map(showing).join('\n')
  write('book/main.md', html)
  symlinkSync(folder, path('book/link'))

  const {text, imageCount, rules} = await printed(
    {},
    {cwd: path('book'), settings: {pdf: {header_template: html, footer_template: html}}}
  )
  expect(text).toContain('Shown')
  expect(text).not.toContain('Secret')
  expect(imageCount()).toBe(0)
  expect(rules).toContain('pdf-resource-missing')
})

pdfTest('nothing reaches the network unless that is allowed', async () => {
  const {seen, url} = await serve()
  const script = `<script>fetch('${url}/a'); new WebSocket('${url.replace('http', 'ws')}'); open('${url}/b')
new Worker(URL.createObjectURL(new Blob(['fetch("${url}/c")']))); alert('Stop')</script>`
  const html = `${showing(url)}\n\n<link rel="preconnect" href="${url}">\n\n${script}`
  const settings = {pdf: {footer_template: html}}

  const {text, rules} = await printed(`![](${url}/a.png)\n\n${html}`, {settings})
  expect(seen.connections).toBe(0)
  expect(text).toContain(`${url}/a.png`)
  expect(new Set(rules)).toEqual(new Set(['pdf-resource-missing']))

  const allowed = await printed(`<img srcset="${url}/a.png">`, {allowRemote: true})
  expect(seen.paths).toEqual(['/a.png'])
  expect(allowed.imageCount()).toBe(1)
})

pdfTest('a page that tries to leave is printed all the same', async () => {
  const {text} = await printed({
    'other.html': 'Elsewhere',
    'main.md':
      'Here\n\n<meta http-equiv="refresh" content="0; url=other.html">\n\n<script>location = "other.html"</script>\n\nStill'
  })
  expect(text).toMatch(/Here\s+Still/)
})

pdfTest('under `safe` no script runs, nothing is fetched and lists still get numbers', async () => {
  const {seen, url} = await serve()
  const script = '<img src="x:" onerror="this.after(6 * 7)"><script>document.write(6 * 7)</script>'
  const {pages, text, rules} = await printed(`[[toc]]\n\n# One\n\n![](${url}/a.png)\n\n${script}`, {
    safe: true,
    allowRemote: true,
    settings: {pdf: {footer_template: script}}
  })
  expect(text.replaceAll(url, '')).not.toContain('42')
  expect([pages[0][0], pages[0].at(-1)]).toEqual(['One 1', '1/1'])
  expect(seen.connections).toBe(0)
  expect(rules).toContain('pdf-template-ignored')
})

test('a browser that does not start leaves no file', async () => {
  const {options, folder} = project({'main.md': 'Text'})
  vi.stubEnv('SNEKDOWN_CHROME', process.execPath)
  vi.stubEnv('TMPDIR', folder)
  onTestFinished(() => void vi.unstubAllEnvs())
  const {messages} = await render(options({format: 'pdf'}))
  expect(messages.map(({ruleId}) => ruleId)).toEqual(['browser-failed'])
  expect(readdirSync(folder)).toEqual(['main.md'])
})

for (const signal of ['SIGINT', 'SIGTERM', 'SIGKILL', undefined]) {
  browserTest(`no browser is left after ${signal ?? 'a build'}`, async () => {
    const {seen, url} = await serve()
    const {folder, cache, path} = project({
      'main.md': `<iframe src="${url}/${signal ? 'hang' : 'done'}"></iframe>`
    })
    const temporary = mkdtempSync(join(tmpdir(), 'pdf-'))
    onTestFinished(() => rmSync(temporary, {recursive: true, force: true}))
    const processes = () => execFileSync('ps', ['-Awwo', 'args'], {encoding: 'utf8'})

    const child = spawn(
      process.execPath,
      [command, 'render', 'main.md', 'main.pdf', '--allow-remote'],
      {
        cwd: folder,
        env: {...process.env, TMPDIR: temporary, SNEKDOWN_CACHE_DIR: cache}
      }
    )
    const ended = once(child, 'exit')
    if (signal) {
      await vi.waitUntil(() => seen.paths.length > 0, 90_000)
      expect(processes()).toContain(temporary)
      child.kill(signal)
    }
    await ended

    await vi.waitUntil(() => !processes().includes(temporary), 30_000)
    expect(existsSync(path('main.pdf'))).toBe(!signal)
    // A process that is killed outright cannot tidy up.
    if (signal !== 'SIGKILL') expect(readdirSync(temporary)).toEqual([])
  })
}
