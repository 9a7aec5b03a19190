import {readdirSync} from 'node:fs'
import {render} from '@snekdown/build'
import {platform} from '@snekdown/core'
import {expect, onTestFinished, test, vi} from 'vitest'
import {hasProgram, testNeeding} from '../../../test/support/browser.ts'
import {project} from '../../../test/support/project.ts'

const needing = (name) => testNeeding(() => !hasProgram(name) && name)
const picture = (body) => `\\begin{tikzpicture}\n${body}\n\\end{tikzpicture}`
const cell = (body) => `\`\`\`{tikz}\n#| label: fig-a\n#| fig-cap: Box\n${picture(body)}\n\`\`\``
const eps =
  '%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 72 36\n1 0 0 setrgbcolor 0 0 72 36 rectfill\n'

async function page(text, options = {}, folder = project({})) {
  folder.write('a.qmd', text)
  folder.write('b.eps', eps)
  const {value, messages} = await render(
    folder.options({input: 'a.qmd', fragment: true, ...options})
  )
  return {value, said: messages.map(({line, ruleId, reason}) => `${line} ${ruleId} ${reason}`)}
}

needing('pdflatex')('TeX draws cells, pictures in the text and filtered blocks', async () => {
  const front = String.raw`---
filters: [tikz]
header-includes: |
  \definecolor{sea}{HTML}{123456}
  \tikzstyle{deep} = [fill=sea]
---

\newcommand{\side}{2}
`
  const box = String.raw`\path[deep] (0,0) rectangle (\side,1);`
  const blocks = [front, cell(box), picture(box), `\`\`\`{.tikz #third}\n${picture(box)}\n\`\`\``]
  const {value, said} = await page(blocks.join('\n\n'))
  expect(value.match(/<svg[^>]* width="80\.9\d".*?#123456/gs)).toHaveLength(3)
  expect(value).toContain('id="third"')
  expect(value).toMatch(/<\/svg>.*Figure.1.*Box/s)
  expect(said).toEqual([])
})

needing('pdflatex')('a picture that fails leaves a gap', async () => {
  const {value, said} = await page(cell('\\oops'))
  expect(value).toMatch(/Drawing in TeX.*Figure.1/s)
  expect(said).toEqual([
    expect.stringMatching(/^1 diagram-invalid .*Undefined control sequence\. \\oops/)
  ])
})

needing('pdflatex')('TeX reads no other file and no variable, and makes no font', async () => {
  const home = project({'own.tex': 'Words', 'texmf-notes/own.tex': 'Words'})
  vi.stubEnv('HOME', home.path('.'))
  vi.stubEnv('OWN_NAME', 'article')
  onTestFinished(() => vi.unstubAllEnvs())
  const nodes = [
    `\\input{${home.path('own.tex')}}`,
    '\\input{~/texmf-notes/own.tex}',
    '\\pdffilesize{\\string~/own.tex}',
    // This one wipes TeX's record of what it has read.
    String.raw`\input{~/own.tex}\immediate\openout9=picture.fls `,
    String.raw`\IfFileExists{$OWN_NAME.cls}{}{\oops}`,
    String.raw`\font\x=ecrm0123 \x a`
  ]
  const {value, said} = await page(nodes.map((node) => picture(`\\node{${node}};`)).join('\n\n'))
  expect(value).not.toContain('<svg')
  expect(said).toHaveLength(nodes.length)
  expect(readdirSync(home.path('.'))).toEqual(['own.tex', 'texmf-notes'])
})

needing('gs')('an EPS figure reads no other file', async () => {
  const folder = project({'own.txt': 'Words'})
  folder.write('c.eps', `${eps}(${folder.path('own.txt')}) (r) file`)
  const {said} = await page('![](c.eps)', {}, folder)
  expect(said).toEqual([expect.stringContaining('invalidfileaccess')])
})

needing('gs')('Ghostscript draws an EPS figure', async () => {
  const {value, said} = await page('![](b.eps)')
  const svg = atob(/svg\+xml;base64,([^"]+)/.exec(value)[1])
  expect(svg).toMatch(/width="96\.00" height="48\.00".*#ff0000/s)
  expect(said).toEqual([])
})

test('one line says what to install, and safe mode looks for no program', async () => {
  const find = vi.spyOn(platform.programs, 'find').mockReturnValue([])
  onTestFinished(() => find.mockRestore())
  const text = `${cell('')}\n\n${picture('')}\n\n![](b.eps)`
  expect((await page(text, {safe: true})).said.join()).toContain('Safe mode does not draw `b.eps`')
  expect(find).not.toHaveBeenCalled()
  expect((await page(text)).said).toEqual([
    expect.stringMatching(/^1 program-missing .*install TeX Live/),
    expect.stringMatching(/^13 program-missing .*install Ghostscript/)
  ])
})
