import {cpSync, existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {watch} from '@snekdown/build/watch'
import {expect, onTestFinished, test, vi} from 'vitest'
import {eachBrowserTest} from './support/browser.ts'
import {project, repository} from './support/project.ts'

/** Runs the command, which has to succeed without a warning. */
function succeed(made, ...args) {
  const {status, stderr, stdout} = made.run(['render', ...args, '--strict'])
  expect({status, stderr: status === 0 ? '' : stderr}).toEqual({status: 0, stderr: ''})
  return stdout
}

async function openDeck(openPage, path) {
  const opened = await openPage(path, {width: 1400, height: 900})
  const {page} = opened
  await page.waitForSelector('.reveal.ready')
  return {
    ...opened,
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key)
    },
    heading: () =>
      page.evaluate(() => Reveal.getCurrentSlide().querySelector('h1, h2').textContent),
    shows: (selector) =>
      page.waitForSelector(`section.present:not(.stack) ${selector}`, {visible: true})
  }
}

eachBrowserTest('the example deck works offline', async (openPage) => {
  const made = project()
  cpSync(join(repository, 'examples/slides'), made.folder, {recursive: true})
  succeed(made, 'mdtk.yaml', '--dialect', 'mdtk')
  const {page, press, heading, shows, errors, requests} = await openDeck(
    openPage,
    made.path('out/talk.html')
  )
  const tipOpacity = () => page.$eval('.tip', (tip) => getComputedStyle(tip).opacity)

  expect(await page.title()).toBe('A tour of the planets')
  expect(await page.$eval('head meta[name=author]', (meta) => meta.content)).toBe(
    'The Example Team'
  )
  expect(await page.$eval('img', (image) => image.naturalWidth)).toBeGreaterThan(0)
  expect(await page.$eval('.byline', (line) => getComputedStyle(line).color)).toBe(
    'rgb(85, 85, 85)'
  )
  expect(await page.evaluate(() => Reveal.getSlideNotes())).toContain('Press S')
  expect(await page.$eval('.notes', (notes) => notes.checkVisibility())).toBe(false)
  expect(await page.evaluate(() => Reveal.getConfig())).toMatchObject({
    width: 1400,
    height: 900,
    center: false,
    slideNumber: true,
    history: true,
    transition: 'fade'
  })

  await press('ArrowRight')
  expect(await heading()).toBe('Four giants')
  await press('ArrowLeft')
  expect(await heading()).toBe('A tour of the planets')
  await press(...Array(5).fill('ArrowRight'))
  expect(await tipOpacity()).toBe('0')
  await press('ArrowRight')
  await vi.waitFor(async () => expect(await tipOpacity()).toBe('1'), 60_000)

  await press('ArrowRight')
  await shows('.snek-diagram svg')
  const bars = await page.$$eval('.mark-rect path', (paths) =>
    paths.map((path) => path.getBBox().width)
  )
  expect(bars).toHaveLength(8)
  expect(bars[4] / bars[2]).toBeCloseTo(69_911 / 6371, 1)
  await press('ArrowDown')
  await shows('.hljs-keyword')
  await press('ArrowUp', 'ArrowRight')
  const uml = await shows('svg[aria-label="A picture comes home"]')
  expect(await uml.evaluate((svg) => svg.textContent)).toContain('Ground station')

  await press('ArrowDown')
  await (await shows('a')).evaluate((link) => link.click())
  expect(await heading()).toBe('Four giants')
  expect(errors).toEqual([])
  expect(requests.filter((url) => !url.startsWith(`file://${made.path('out')}/`))).toEqual([])
})

eachBrowserTest('S opens the speaker view with the notes', async (openPage) => {
  const made = project({'main.md': '# A\n+notes\nSay hello\n-notes\n'})
  succeed(made, 'main.md', '-f', 'slides', '--dialect', 'mdtk')
  const {page, press} = await openDeck(openPage, made.path('main.html'))
  const opening = new Promise((resolve) => page.once('popup', resolve))
  await press('s')
  const speaker = await opening
  onTestFinished(() => speaker.close())
  const notes = () => speaker.$eval('.speaker-controls-notes', (box) => box.textContent)
  await vi.waitFor(async () => expect(await notes()).toContain('Say hello'), 60_000)
})

eachBrowserTest('the parts of `|||` share a slide, and all show', async (openPage) => {
  const made = project({'main.md': '# A\n|||\n# B\n|||\n# C\n||| {#last}\n# D\n===\n# E\n'})
  succeed(made, 'main.md', '-f', 'slides', '--dialect', 'mdtk')
  const {page, press, shows} = await openDeck(openPage, made.path('main.html'))
  expect(await page.evaluate(() => Reveal.getTotalSlides())).toBe(2)
  await shows('#last #d')
  await press('ArrowDown')
  await shows('#e')
})

eachBrowserTest('a video plays when its fragment shows', async (openPage) => {
  const made = project({
    'main.md': '# A\n\n+fragment\n![Film](film.webm)\n-fragment\n',
    'film.webm': ''
  })
  succeed(made, 'main.md', '-f', 'slides', '--dialect', 'mdtk')
  const {page, press} = await openDeck(openPage, made.path('main.html'))
  // A stream stands in for the file's content.
  await page.$eval('video', (video) => {
    const canvas = document.createElement('canvas')
    setInterval(() => canvas.getContext('2d').fillRect(0, 0, 9, 9), 50)
    video.srcObject = canvas.captureStream()
  })
  await page.waitForFunction(() => document.querySelector('video').readyState > 1)
  expect(await page.$eval('video', ({paused, controls}) => [paused, controls])).toEqual([
    true,
    false
  ])
  await press('ArrowRight')
  await page.waitForFunction(() => !document.querySelector('video').paused)
})

eachBrowserTest(
  'a Snekdown document is split at rules, and its links lead to their slides',
  async (openPage) => {
    const made = project({
      'main.md': [
        '---\ntitle: Talk\n---\n\n[[titlepage]]\n\n# Start\n\n[[toc]]',
        '## Café\n\nA claim[^note] and a source[^BOOK]. $$x^2$$\n\n[^note]: A remark.',
        `## 1984\n\n${'Line\n\n'.repeat(40)}`,
        '## Sources\n\n[[bib]]\n\n[BOOK]: https://example.org\n\n---'
      ].join('\n\n---\n\n')
    })
    succeed(made, 'main.md', '-f', 'slides', '--set', 'revealjs.transition=none')
    const {page, press, heading, shows, errors} = await openDeck(openPage, made.path('main.html'))
    const follow = async (selector) => (await shows(selector)).evaluate((link) => link.click())

    expect(await page.evaluate(() => Reveal.getTotalSlides())).toBe(4)
    await follow('.snek-toc li li:last-child a')
    expect(await heading()).toBe('Sources')
    await press('Home')
    await follow('a[href="#1984"]')
    expect(await heading()).toBe('1984')
    expect(await page.$eval('.present', (slide) => getComputedStyle(slide).overflowY)).toBe('auto')
    await press('ArrowLeft')
    await shows('math')
    expect(await (await shows('.snek-footnotes')).evaluate((list) => list.textContent)).toContain(
      'A remark.'
    )
    await follow('.snek-cite a')
    expect(await heading()).toBe('Sources')
    expect(errors).toEqual([])
  }
)

eachBrowserTest('options and values stay text', async (openPage) => {
  const attack = '</script></style></title><!--<script>alert(1)</script>"\''
  const made = project({
    'main.md': '# A',
    'c.json': JSON.stringify({title: attack, lang: attack, revealjs: {[attack]: attack}})
  })
  made.run(['render', 'main.md', '-f', 'slides', '--dialect', 'mdtk', '--set', 'config=c.json'])
  const {page, dialogs, errors} = await openDeck(openPage, made.path('main.html'))
  expect(await page.title()).toBe(attack)
  expect(await page.evaluate((key) => Reveal.getConfig()[key], attack)).toBe(attack)
  expect([dialogs, errors]).toEqual([[], []])
})

eachBrowserTest(
  'a safe deck moves, but runs and loads nothing of the document',
  async (openPage) => {
    const made = project({
      'main.md':
        '@js(a.js)\n@section(data-background-iframe, a.html)\n# A {onclick=alert(1)}\n\n<script>alert(2)</script>\n\n---\n# B',
      'a.js': 'alert(3)',
      'a.html': '<script>alert(4)</script>',
      'c.yaml':
        'revealjs:\n  dependencies: [{src: a.js}]\n  parallaxBackgroundImage: a.png\n  loop: true'
    })
    made.run([
      'render',
      'main.md',
      '-f',
      'slides',
      '--safe',
      '--dialect',
      'mdtk',
      '--set',
      'config=c.yaml'
    ])
    const {page, press, heading, dialogs, errors, requests} = await openDeck(
      openPage,
      made.path('main.html')
    )
    await page.click('h1')
    await press('ArrowRight')
    expect(await heading()).toBe('B')
    expect(await page.evaluate(() => Reveal.getConfig().loop)).toBe(true)
    const loaded = requests.filter((url) => !url.endsWith('/main.html'))
    expect([dialogs, errors, loaded]).toEqual([[], [], []])
    expect(existsSync(made.path('assets'))).toBe(false)

    await page.evaluate(() => {
      document.body.append(
        Object.assign(document.createElement('script'), {text: 'window.ran = 1'})
      )
    })
    expect(await page.evaluate(() => window.ran)).toBeUndefined()
  }
)

test('no theme asks for web fonts, and an unknown one is an error', () => {
  const made = project({'main.md': '# A'})
  const deck = (theme) =>
    made.run(['render', 'main.md', '-f', 'slides', '--stdout', '--set', `revealjs.theme=${theme}`])
  for (const theme of ['simple', 'night']) {
    expect(deck(theme).stdout).toContain('--r-main-font')
    expect(deck(theme).stdout).not.toMatch(/@import|googleapis/)
  }
  expect(deck('nigt').stderr).toContain('Did you mean `night`?')
})

test('assets are copied beside the output, with what their stylesheets name', () => {
  const made = project({
    'main.md':
      '@css(s/a.css)\n@js(a.js)\n@section(data-background-image, "my (1).png")\n![](x/p.png) ![](y/p.png) [text](a.js)\n\n---',
    's/a.css': '@import "b.css" print;\na {background: url(../x/p.png#f)}',
    's/b.css': '@import "a.css";\nb {background: url("font.woff")}',
    'lib/font.woff': 'font',
    'my (1).png': 'back',
    'x/p.png': 'x',
    'y/p.png': 'y',
    'a.js': 'script'
  })
  succeed(
    made,
    'main.md',
    'out/page.html',
    '--fragment',
    '--dialect',
    'mdtk',
    '--set',
    'include=lib'
  )
  const page = made.read('out/page.html')
  const urls = (text) =>
    Array.from(text.matchAll(/(?:=|url\()"([^"]*\.[^"#]*)/g), ([, url]) => decodeURIComponent(url))
  const [back, sheet, ...others] = urls(page).map((url) => made.read(`out/${url}`))
  expect([back, ...others]).toEqual(['back', 'script', 'x', 'y', 'script'])
  expect(page).toContain('href="../a.js"')

  const [inner, picture] = urls(sheet).map((url) => made.read(`out/assets/${url}`))
  expect(picture).toBe('x')
  expect(urls(inner).map((url) => made.read(`out/assets/${url}`))).toEqual([sheet, 'font'])
  expect(readdirSync(made.path('out/assets'))).toHaveLength(7)
})

test('a config names input, output and packager, and the command line wins', () => {
  const made = project({
    'conf/c.hcl':
      'input = "../in.md"\noutput = "../o/page.html"\npackager = "null"\nlang = "de"\nhighlight = false',
    'in.md': 'Hi {{who.name}}\n\n```js\nlet a\n```\n',
    'style.css': 'unasked {}',
    'other.md': '@include(in.md)\n'
  })
  const flags = ['--dialect', 'mdtk', '--set', 'config=conf/c.hcl', '--set', 'who.name=Ida']
  succeed(made, ...flags)
  expect(made.read('o/page.html')).toBe(
    '<p>Hi Ida</p>\n<pre><code class="language-js">let a\n</code></pre>\n'
  )
  succeed(made, 'other.md', 'page.html', '-f', 'html', ...flags)
  expect(made.read('page.html')).toContain('<html lang="de">')
  expect(made.read('page.html')).not.toContain('unasked')
  expect(succeed(made, 'other.md', '-f', 'md', '--stdout', ...flags)).toBe(
    'Hi Ida\n\n```js\nlet a\n```\n'
  )
  expect(succeed(made, 'in.md', '--stdout', '--dialect', 'mdtk', '--set', 'who.name=A')).toMatch(
    /lang="en-US"[\s\S]*"hljs-keyword"/
  )

  made.write('conf/c.hcl', 'input = "../in.md"\noutput = "../../escaped.html"')
  expect(made.run(['render', ...flags]).stderr).toContain('outside-root')
})

test('template functions load from a module that the command line names', () => {
  const made = project({'main.md': '{{twice 4}}', 'more.mjs': 'export const twice = (n) => 2 * n'})
  const flags = [
    '--fragment',
    '--stdout',
    '--dialect',
    'mdtk',
    '--set',
    'templateFunctions=more.mjs'
  ]
  expect(succeed(made, 'main.md', ...flags)).toBe('<p>8</p>\n')
})

test('a bad diagram three includes deep names its file and line', () => {
  const made = project({
    'main.md': '@include(a/1.md)',
    'a/1.md': '+box\n@include(2.md)\n-box',
    'a/2.md': '@css(\n/a.css)\n\n@include(3.md)',
    'a/3.md': '{{#if no}}\nx\n{{/if}}\n@startuml\nA -> B\nwrong ((\n@enduml'
  })
  const {status, stderr} = made.run(['check', 'main.md', '--dialect', 'mdtk'])
  expect(status).toBe(1)
  expect(stderr).toMatch(/^a\/3\.md:6:1: error: Cannot draw/)
})

test('watch follows the config, variables, includes, assets and chart data', async () => {
  const chart = {data: {url: 'd.csv'}, mark: 'text', encoding: {text: {field: 'a'}}}
  const made = project({
    'main.md': `@css(a.css)\n@include(p.md)\n@startvegalite\n${JSON.stringify(chart)}\n@endvegalite`,
    'c.yaml': 'varfiles: v.json',
    'v.json': '{"a": "one"}',
    'p.md': '{{a}}',
    'a.css': 'a {}',
    'd.csv': 'a\nfirst'
  })
  const watcher = await watch(
    made.options({format: 'slides', debounce: 20, dialects: {mdtk: {config: 'c.yaml'}}})
  )
  onTestFinished(() => watcher.close())
  const sheet = () => made.read(/assets\/\w+-a\.css/.exec(made.read('main.html'))[0])
  const until = (text) =>
    vi.waitFor(() => expect(made.read('main.html') + sheet()).toContain(text), 60_000)

  await until('<p>one</p>')
  for (const [name, content, expected] of [
    ['v.json', '{"a": "two"}', '<p>two</p>'],
    ['p.md', '{{a}}!', '<p>two!</p>'],
    ['c.yaml', 'vars: {a: three}', '<p>three!</p>'],
    ['a.css', 'changed {}', 'changed {}'],
    ['d.csv', 'a\nsecond', '>second<']
  ]) {
    made.write(name, content)
    await until(expected)
  }
})

test.each([
  ['writing/diagrams', [], '<figure class="snek-diagram">'],
  ['formats/slides', ['-f', 'slides'], '<section>'],
  ['other-tools/mdtk', ['--dialect', 'mdtk', '--set', 'config=mdtk.yaml'], '<section>']
])('the examples of docs/%s.md build without a message', (name, flags, expected) => {
  const page = readFileSync(join(repository, `docs/${name}.md`), 'utf8')
  const blocks = page.matchAll(/^(`{3,})\w+ title="(.+)"\n([\s\S]*?)^\1$/gm)
  const made = project(Object.fromEntries(Array.from(blocks, ([, , file, text]) => [file, text])))
  expect(succeed(made, 'talk.md', '--stdout', ...flags)).toContain(expected)
})

eachBrowserTest('a slide shrinks to fit, or else the keys scroll it', async (openPage) => {
  const table = (count) =>
    ['|Measurement', '|-', '|12345.678'].map((cell) => `${cell.repeat(count)}|`).join('\n')
  const points = (count) => '- A point\n'.repeat(count)
  const contents = [
    table(12),
    `$$$\n${'x^2 + '.repeat(25)}1\n$$$`,
    `\`\`\`\n${'code '.repeat(35)}\n\`\`\``,
    points(30),
    points(60),
    table(24)
  ]
  const made = project({
    'main.md': [...contents, 'End'].map((text, at) => `## S${at}\n\n${text}`).join('\n\n---\n\n')
  })
  succeed(made, 'main.md', '-f', 'slides', '--set', 'revealjs.transition=none')
  const {page, press, heading, errors} = await openDeck(openPage, made.path('main.html'))
  /** Whether the slide's first and last characters are on the screen. */
  const ends = () =>
    page.evaluate(() => {
      const walker = document.createTreeWalker(Reveal.getCurrentSlide(), NodeFilter.SHOW_TEXT)
      const texts = []
      while (walker.nextNode()) if (walker.currentNode.data.trim()) texts.push(walker.currentNode)
      const frame = document.querySelector('.slides').getBoundingClientRect()
      return [texts[1], texts.at(-1)].map((text) => {
        const range = new Range()
        range.selectNodeContents(text)
        const {left, right, top, bottom} = range.getBoundingClientRect()
        const overhangs = [
          frame.left - left,
          right - frame.right,
          frame.top - top,
          bottom - frame.bottom
        ]
        return Math.max(...overhangs) < 2
      })
    })

  for (const name of ['S0', 'S1', 'S2', 'S3']) {
    expect([await heading(), await ends()]).toEqual([name, [true, true]])
    await press('ArrowRight')
  }
  for (const name of ['S4', 'S5']) {
    expect([await heading(), await ends()]).toEqual([name, [true, false]])
    let last = []
    while ((await heading()) === name) {
      last = await ends()
      await press('PageDown')
    }
    expect(last).toEqual([false, true])
  }
  expect([await heading(), errors]).toEqual(['S6', []])
})

eachBrowserTest('a wide table in a column shrinks without the other column', async (openPage) => {
  const table = ['|Measurement', '|-', '|1'].map((cell) => `${cell.repeat(6)}|`).join('\n')
  const column = (content) => `::: {.column width="50%"}\n${content}\n:::`
  const made = project({
    'talk.qmd': `## One\n\n*Word*\n\n:::: columns\n${column('*Word*')}\n${column(table)}\n::::`
  })
  succeed(made, 'talk.qmd', '-f', 'slides')
  const {page} = await openDeck(openPage, made.path('talk.html'))
  const [above, beside, cells, frame] = await page.$$eval('.slides em, .slides tr', (all) =>
    [...all.slice(0, 3), document.querySelector('.slides')].map((at) =>
      at.getBoundingClientRect().toJSON()
    )
  )
  expect(beside.width).toBeCloseTo(above.width, 0)
  expect(cells.right).toBeLessThan(frame.right + 2)
})

eachBrowserTest(
  'a talk in Quarto has a slide for each heading, with its notes',
  async (openPage) => {
    const made = project({
      'talk.qmd': [
        '## One\n\nShown\n\n::: notes\nSay hello[^a]\n:::\n\n[^a]: Softly',
        '## Two {background-color="teal"}\n\n::: incremental\n- a\n- b\n:::\n\n. . .\n\nLast',
        '# Part\n\n## Three\n\n### Inside'
      ].join('\n\n')
    })
    succeed(made, 'talk.qmd', '-f', 'slides')
    const {page} = await openDeck(openPage, made.path('talk.html'))
    expect(await page.evaluate(() => Reveal.getSlideNotes())).toMatch(/Say hello.*Softly/s)
    const shown = (all) => all.filter((at) => at.checkVisibility()).map((at) => at.textContent)
    expect(await page.$$eval('.present p', shown)).toEqual(['Shown'])
    expect(
      await page.evaluate(() =>
        Reveal.getSlides().map((slide) => [
          slide.firstElementChild.textContent,
          slide.querySelectorAll('.fragment').length,
          slide.dataset.backgroundColor ?? ''
        ])
      )
    ).toEqual([
      ['One', 0, ''],
      ['Two', 3, 'teal'],
      ['Part', 0, ''],
      ['Three', 0, '']
    ])
  }
)

test.each([
  ['# A\n\nText\n\n## B\n\nText\n\n# C', 2],
  ['# A\n\n## B\n\nText\n\n---\n\nText\n\n## C', 4],
  ['---\nslide-level: 0\n---\n\n# A\n\nText\n\n# B', 1]
])('in Pandoc, %j has %i slides', (source, count) => {
  const flags = ['-f', 'slides', '--fragment', '--stdout', '--dialect', 'pandoc']
  const deck = succeed(project({'main.md': source}), 'main.md', ...flags)
  expect(deck.match(/<section/g)).toHaveLength(count)
})
