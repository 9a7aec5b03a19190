import {execFileSync} from 'node:child_process'
import {rmSync} from 'node:fs'
import {diff} from '@snekdown/build'
import {expect, test} from 'vitest'
import {project} from '../../../test/support/project.ts'

const svg = (color) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9" fill="${color}"/></svg>`
const files = {
  'a.svg': svg('red'),
  'b.svg': svg('blue'),
  'Bibliography.toml': ['k', 'l']
    .map((key) => `[${key}]\ntype = "misc"\ntitle = "On ${key}"\n`)
    .join('')
}

/** The page, and its changes as `-old` and `+new`. */
async function compare(old, fresh, more = {}) {
  const {options, read} = project({...files, 'old.md': old, 'main.md': fresh})
  const {messages} = await diff(
    options({old: 'old.md', output: 'out.html', fragment: true, ...more})
  )
  const html = read('out.html')
  return {html, changes: changesIn(html), rules: messages.map(({ruleId}) => ruleId)}
}

const changesIn = (html) =>
  Array.from(
    html.matchAll(/<(ins|del) class="snek-change.*?>(.*?)<\/\1>/gs),
    ([, tag, content]) => {
      const text = content
        .replace(/<img[^>]*>/g, '▣')
        .replace(/<annotation.*?<\/annotation>|<[^>]*>/gs, '')
      return `${tag === 'ins' ? '+' : '-'}${text.trim()}`
    }
  )

const figure = (id, file = 'a.svg') => `![About ${id}](${file})[id=${id}]\n\n`
const table = (...rows) => `| a | b |\n| - | - |\n${rows.map((row) => `| ${row} |\n`).join('')}`

test.each([
  ['The tide is high today.', 'The tide is very low today.', ['-high', '+very low']],
  ['One two three four.', 'One five six four.', ['-two three', '+five six']],
  ['Some *bold words* here.', 'Some *plain words* here.', ['-bold', '+plain']],
  ['A word here.', 'A **word** here.', ['-word', '+word']],
  ['海は青いです', '空は青いです', ['-海', '+空']],
  ['A\n\nGone away.\n\nB', 'A\n\nB\n\nCome back.', ['-Gone away.', '+Come back.']],
  ['It rose fast. Then it all fell.', 'It rose fast.\n\nThen it all fell back.', ['+¶', '+back']],
  ['It rose fast.\n\nThen it fell.', 'It rose fast. Then it fell.', ['-¶']],
  ['# Old tides\n\nA', '# New tides\n\nA', ['-Old', '+New']],
  ['- a\n- b\n- c', '- a\n- c\n- d', ['-b', '+d']],
  [table('1 | 2', '3 | 4'), table('1 | 5', '3 | 4', 'x | y'), ['-2', '+5', '+x', '+y']],
  ['So $$x$$ is.', 'So $$y$$ is.', ['-x', '+y']],
  ['$$$[id=e]\nx\n$$$', '$$$[id=e]\ny\n$$$', ['-x', '+y(1)']],
  ['```\nx\n```', '```\ny\n```', ['-x', '+y']],
  [figure('f'), figure('f', 'b.svg'), ['-▣', '+▣']],
  ['A[^n]\n\n[^n]: Old note.', 'A[^m]\n\n[^m]: New note.', ['-Old', '+New']],
  ['A[^n]\n\n[^n]: Note.', 'A', ['-1', '-Note.']],
  ['See [^k] now.', 'See [^l] now.', ['-1', '+1']],
  ['<p>Old</p>', '<p>New</p>', ['-Old', '+New']],
  ['A <span hidden>secret</span> b.', 'A c.', ['-b', '+c']],
  ['A {--b --}c {++d++}', 'A c e', ['-d', '+e']]
])('%j to %j marks %j', async (old, fresh, expected) => {
  const {changes, html} = await compare(old, fresh)
  expect(changes).toEqual(expected)
  expect(html).not.toContain('secret')
})

test('rewrapping marks nothing', async () => {
  const {changes, rules} = await compare('a *b\nc* `d\ne` f', 'a\n*b c* `d e`\nf')
  expect({changes, rules}).toEqual({changes: [], rules: ['diff-empty']})
})

test('new numbers mark nothing', async () => {
  const settings = {style: {number_sections: true}}
  const rest = `# Tides\n\n${figure('f')}See [$f] and [^k].\n\n[[bib]]`
  const lists = '[[toc]]\n\n[[lof]]\n\n'
  const {changes, html} = await compare(
    lists + rest,
    `${lists}# New\n\n${figure('g', 'b.svg')}[^l]\n\n${rest}`,
    {settings}
  )
  expect(html).toContain('Figure 2')
  expect(changes).toEqual(['+New', '+▣', '+About g', '+1', '+On l', '+.'])
})

test('what was removed takes no number and no id', async () => {
  const {html, rules} = await compare(
    `# Gone\n\n${figure('g', 'b.svg')}See [$g].\n\n# Kept\n\n${figure('f')}`,
    `# Kept\n\n${figure('f')}`
  )
  expect(changesIn(html)).toEqual(['-Gone', '-▣', '-About g', '-See Figure 1.'])
  expect(html).not.toMatch(/"#?g(?:one)?"|Figure 2/)
  expect(rules).toEqual([])
})

function repository() {
  const made = project({
    ...files,
    'main.md': `${figure('f')}<[part/*.md]`,
    'part/1.md': 'One old.',
    'part/2.md': 'Two.'
  })
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.org', ...args], {
      cwd: made.folder,
      stdio: 'pipe'
    })
  git('init')
  git('add', '.')
  git('commit', '-m', 'First')
  made.write('part/1.md', 'One new.')
  made.write('a.svg', svg('green'))
  made.write('part/3.md', 'Three more.')
  rmSync(made.path('part/2.md'))
  return made
}

test('the old version may be a git revision, with its own files and images', () => {
  const {run, read} = repository()
  expect(run(['diff', 'HEAD', 'main.md', 'out.html']).status).toBe(0)
  expect(changesIn(read('out.html'))).toEqual(['-▣', '+▣', '-old', '+new', '-Two.', '+Three more.'])
  expect(read('out.html')).toContain(btoa(svg('red')))
})

test.each([
  [['nothing'], /`nothing` is no file, and git cannot read it/],
  [['--safe', 'HEAD'], /Safe mode does not run git/]
])('%j is refused', (args, message) => {
  const {status, stderr} = repository().run(['diff', ...args, 'main.md', 'out.html'])
  expect(stderr).toMatch(message)
  expect(status).toBe(1)
})

test('the output does not replace the old version', async () => {
  const {options, read} = project({'old.md': 'a', 'main.md': 'b'})
  expect((await diff(options({old: 'old.md', output: 'old.md'}))).ok).toBe(false)
  expect(read('old.md')).toBe('a')
})

test('a copy of the project elsewhere reads the files above its entry', async () => {
  const version = (text) =>
    project({'shared.md': 'Same.', 'book/main.md': `<[../shared.md]\n\n${text}`})
  const [old, {options, read}] = [version('Old'), version('New')]
  await diff(options({old: old.path('book/main.md'), input: 'book/main.md', output: 'out.html'}))
  expect(changesIn(read('out.html'))).toEqual(['-Old', '+New'])
})
