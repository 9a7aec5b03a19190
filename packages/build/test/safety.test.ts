import {unzipSync} from 'fflate'
import {expect, test} from 'vitest'
import {browserTest, openPage} from '../../../test/support/browser.ts'
import {png, renderFiles} from '../../../test/support/images.ts'
import {serve} from '../../../test/support/server.ts'

/** What in a page could run or load. */
const activeParts = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('*')].flatMap((node) => [
      ...(node.matches('iframe, object, embed, base, link, .injected')
        ? [node.outerHTML.slice(0, 200)]
        : []),
      ...(node.matches('script') && node.textContent.startsWith('alert')
        ? [node.outerHTML.slice(0, 200)]
        : []),
      ...[...node.attributes]
        .filter(
          ({name, value}) =>
            /^on/.test(name) || (/href|src/.test(name) && /^\s*javascript:/i.test(value))
        )
        .map(({name, value}) => `${name}=${value}`)
    ])
  )

const strangers = async (origin) => ({
  'main.md': [
    '# Title',
    `<script>alert(1)</script>\n\n<img src="${origin}/raw" onerror="alert(2)"><iframe src="${origin}/frame"></iframe>`,
    `<link rel="stylesheet" href="${origin}/link"><meta http-equiv="refresh" content="0;${origin}/away">`,
    `[link](javascript:alert(3)) ![image](${origin}/image) !(drawing.svg) !(a.png)[invert] $$ x $$`,
    `[[titlepage]][logo="${origin}/logo"]`,
    '$$$[tex]\n\\text{a}\n$$$',
    '<[imported.css]'
  ].join('\n\n'),
  'Manifest.toml': `[features]\ninclude_mathjax = false\nembed_external = false\n[pdf]\nfooter_template = '<img src="${origin}/footer">'`,
  'style.css': `body{background:url(${origin}/listed)}`,
  'imported.css': `@import "${origin}/imported";`,
  'drawing.svg': `<svg xmlns="http://www.w3.org/2000/svg" onload="alert(4)"><image href="${origin}/svg"/></svg>`,
  'a.png': await png()
})

for (const format of ['html', 'slides']) {
  browserTest(`in safe ${format} nothing runs and nothing is fetched`, async () => {
    const {origin, requests} = await serve()
    const options = {format, fragment: false, safe: true, allowRemote: true}
    const {html} = await renderFiles(await strangers(origin), options)
    const {page, dialogs, errors} = await openPage(html)

    expect(
      await page.$$eval('img', (all) =>
        all.map((image) => image.complete && image.naturalWidth > 0)
      )
    ).toEqual([true, true])
    expect([await activeParts(page), dialogs, errors, requests]).toEqual([[], [], [], []])
  })
}

browserTest('the same document does run and fetch without safe mode', async () => {
  const {origin, requests} = await serve()
  const files = await strangers(origin)
  files['main.md'] = files['main.md'].replace(/<meta.*/, '')
  const {folder, html} = await renderFiles(files, {fragment: false})
  folder.write('main.html', html)
  const {dialogs} = await openPage(folder.path('main.html'))
  expect(dialogs).toContain('1')
  expect(requests).toEqual(expect.arrayContaining(['/raw', '/image', '/imported']))
})

browserTest('a safe PDF fetches nothing', async () => {
  const {origin, requests} = await serve()
  const options = {format: 'pdf', fragment: false, safe: true, allowRemote: true}
  const {value} = await renderFiles(await strangers(origin), options)
  expect(Buffer.from(value).toString('latin1', 0, 5)).toBe('%PDF-')
  expect(requests).toEqual([])
})

test('safe Markdown and a safe book hold nothing that runs or loads', async () => {
  const {origin, requests} = await serve()
  const textIn = async (format) => {
    const options = {format, fragment: false, safe: true, allowRemote: true}
    const {value} = await renderFiles(await strangers(origin), options)
    if (format === 'md') return value
    const files = Object.entries(unzipSync(value)).filter(([name]) => /\.(?:xhtml|css)$/.test(name))
    return files.map(([, bytes]) => Buffer.from(bytes)).join('')
  }
  for (const text of [await textIn('md'), await textIn('epub')]) {
    expect(text).toContain(`${origin}/image`)
    expect(text).not.toMatch(/alert|\/(?:raw|frame|listed|imported)|src="http|!\[\w*\]\(http/)
  }
  expect(requests).toEqual([])
})

browserTest("a safe page's policy stops what is added to it later", async () => {
  const {origin, requests} = await serve()
  const {html} = await renderFiles({'main.md': 'Text'}, {fragment: false, safe: true})
  const added = `<script>alert(1)</script><img src="${origin}/image">`
  const {dialogs, errors} = await openPage(html.replace('<p>Text', added))
  expect([dialogs, requests, errors.length]).toEqual([[], [], 2])
})

const payloads = [
  '</style></title></script><script>alert(1)</script><b class=injected>',
  `"'><img class=injected src=x onerror=alert(1)>" onmouseover="alert(1)' onfocus='alert(1)`,
  'javascript:alert(1)',
  'red;}body{display:none}/*'
]

const entryFields =
  `author title journal date volume number pages url note publisher series address edition
  how_published position editor organization cms license accessed_at institution school doi`.split(
    /\s+/
  )
const entryTypes =
  `article book booklet in_book in_collection manual misc repository tech_report thesis
  unpublished website`.split(/\s+/)

/** A project in which every value that can be set is `payload`. */
async function filledWith(payload) {
  const value = JSON.stringify(payload)
  const pairs = (names) => names.map((name) => `${name}=${value}`)
  const brackets = (...names) => `[${pairs(names).join(' ')}]`
  const table = (name, keys) => [`[${name}]`, ...pairs(keys), ''].join('\n')
  return {
    'Manifest.toml':
      table('metadata', ['language', 'author', 'title', 'description', 'keywords']) +
      table('custom_attributes', ['custom', '__proto__', value]) +
      `[style]\nbib_ref_display=${JSON.stringify(`{{key}} {{url}} ${payload}`)}`,
    'Bibliography.toml':
      entryTypes.map((type) => `${table(type, entryFields)}type="${type}"\n`).join('') +
      table(value, ['url']),
    'Glossary.toml': table('TERM', ['long', 'description']) + table(value, ['long']),
    'card.md':
      '[[who]] [a link with [[who]]](#top) !(a.png)[width=[[who]]] §[color=[[who]]]text§[]',
    'a.js': 'let a',
    'a.png': await png(),
    'main.md': [
      `---\nsubtitle: ${value}\ndate: ${value}\nfront: ${value}\n---`,
      `[[titlepage]]${brackets('logo')}`,
      `#${brackets('id')} Heading [[title]]`,
      `[[toc]]\n\n[[lof]]\n\n[[lot]]\n\n[[set:own]]${brackets('value')}`,
      `[[own]] [[custom]] [[__proto__]] [[front]] [[author]] [[date]]${brackets('format')}`,
      `${brackets('author', 'url', 'year')}> Quote`,
      `${brackets('display')}> Quote`,
      `![Caption [[own]]](a.png ${value})${brackets('id', 'width', 'height', 'brightness')}`,
      `§${brackets('color', 'size')}text§[]`,
      `${brackets('id', 'caption')}\n| a | b |\n| - | - |`,
      `<[a.js]${brackets('lang', 'id', 'caption')}`,
      `<[card.md][type=template name=card]\n\n[[card]]${brackets('who')}`,
      `$$$${brackets('id')}\ncolor(${payload})(x) text(${payload}) class(${payload})(x)\n$$$`,
      `[INLINE]:${brackets('title', 'url', 'author')}`,
      `${entryTypes.map((type) => `[^${type}]`).join(' ')} [^INLINE]${brackets('page')} ~TERM ~TERM`,
      '[[bib]]\n\n[[gls]]'
    ].join('\n\n')
  }
}

for (const format of ['html', 'slides']) {
  for (const payload of payloads) {
    browserTest(`in ${format}, values stay text: ${payload}`, async () => {
      const {html, ok, reasons} = await renderFiles(await filledWith(payload), {
        format,
        fragment: false
      })
      expect(ok, reasons.join('\n')).toBe(true)
      const {page, dialogs} = await openPage(html)

      expect([await activeParts(page), dialogs]).toEqual([[], []])
      expect(await page.title()).toBe(payload)
      expect(await page.$eval('dl.snek-gls dd', (node) => node.textContent)).toContain(payload)
      expect(await page.$eval('body', (body) => getComputedStyle(body).display)).not.toBe('none')
      expect(
        await page.$$eval('[style*="body{"]', (all) => all.map((node) => node.tagName))
      ).toEqual([])
    })
  }
}

test('safe mode keeps only the attributes and styles that it knows', async () => {
  const attributes =
    'background="https://example.com/a" popover=x title=T style="position:fixed;color:rgb(1,2,3);margin:-9em;background:u\\72l(a)"'
  const {html, messages} = await renderFiles(
    {'main.md': `Text\n{: #a ${attributes}}`},
    {safe: true, dialects: {conrefs: {supportsAttributes: true}}}
  )
  expect(html).toBe('<p id="a" title="T" style="color:rgb(1,2,3)">Text</p>\n')
  expect(messages).toEqual(Array(5).fill('main.md:1:1 content-unsafe'))
})
