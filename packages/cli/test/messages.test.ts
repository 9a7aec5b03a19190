import {spawnSync} from 'node:child_process'
import {expect, test} from 'vitest'
import {testNeeding} from '../../../test/support/browser.ts'
import {command, project} from '../../../test/support/project.ts'
import {names, shell} from './support.ts'

const heads = (text) => text.match(/^\S+(?=: (?:error|warning):)/gm)
const check = (files, more = [], env = {}) =>
  project(files).run(['check', 'main.md', ...more], {env})

test('an error shows its line and its imports, and the old output stays', () => {
  const site = project({
    'main.md': '<[parts/a.md]',
    'parts/a.md': 'A\n\n<[b.md]',
    'parts/b.md': 'B\n\nSee <[nowhere.md]',
    'main.html': 'Old'
  })
  const {status, stderr} = site.run(['render', 'main.md'])
  expect(stderr).toBe(`parts/b.md:3:5: error: Cannot find \`nowhere.md\` (file-missing)
  3 | See <[nowhere.md]
    |     ^
  imported from parts/a.md:3:1
  imported from main.md:1:1
`)
  expect([status, site.read('main.html')]).toEqual([1, 'Old'])
})

test('messages come in reading order', () => {
  const {stderr} = check({
    'main.md': `[a](#x)\n\n<[part.md]${'\n'.repeat(8)}<[gone.md]`,
    'part.md': '[b](#y)\n\n<[lost.md]'
  })
  expect(heads(stderr)).toEqual(['main.md:1:1', 'part.md:1:1', 'part.md:3:1', 'main.md:11:1'])
})

test('a long line is cut around the caret', () => {
  const {stderr} = check({'main.md': `${'a '.repeat(5000)}<[gone.md]${' b'.repeat(5000)}`})
  const [, line, caret] = stderr.split('\n')
  expect(line).toMatch(/^ {2}1 \| ….{100}…$/)
  expect(caret.indexOf('^')).toBe(line.indexOf('<['))
})

test('the caret allows for wide characters and accents', () => {
  expect(check({'main.md': '日本 e\u0301 <[gone.md]'}).stderr).toContain(`| ${' '.repeat(7)}^`)
})

test('a document cannot send control characters to the terminal', () => {
  const {stderr} = check({'main.md': '\x1b[2J\u202e\x9b <[gone\x07.md]'})
  expect(stderr).toContain('file-missing')
  expect(stderr.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u)
})

test('a missing input is one line', () => {
  expect(check({})).toMatchObject({
    status: 1,
    stderr: 'main.md: error: Cannot find `main.md` (file-missing)\n'
  })
})

test('a warning fails a build under --strict alone', () => {
  const site = project({'main.md': '[a](#x)'})
  expect(site.run(['render', 'main.md', '--strict']).status).toBe(1)
  expect(names(site)).toEqual(['main.md'])
  expect(site.run(['render', 'main.md']).status).toBe(0)
})

test('SNEKDOWN_LOG chooses what is said', () => {
  const at = (level, text) => check({'main.md': text}, [], {SNEKDOWN_LOG: level})
  const both = '[a](#x)\n\n<[gone.md]'
  expect(at('off', both)).toMatchObject({status: 1, stderr: ''})
  expect(heads(at('ERROR', both).stderr)).toEqual(['main.md:3:1'])
  expect(heads(at('warn', both).stderr)).toHaveLength(2)
  expect(at('info', both).stderr).toContain('Failed, with 1 error and 1 warning')
  expect(at('debug', 'Text').stderr).toMatch(/^Read main.md\nChecked main.md in \d+ ms\n$/)
})

const terminalTest = testNeeding(
  () => !/util-linux/.test(spawnSync('script', ['-V']).stdout) && "util-linux's script"
)

terminalTest('a terminal gets progress, and colours unless NO_COLOR is set', () => {
  const site = project({'main.md': '[a](#x)'})
  const script = `script -qec '"${process.execPath}" "${command}" render main.md' /dev/null`
  const shown = (NO_COLOR) => shell(site, script, {NO_COLOR, FORCE_COLOR: '', TERM: 'xterm'}).stdout
  expect(shown('')).toContain('\x1b[1;33mwarning:')
  expect(shown('1')).toMatch(/Reading main.md….*\[Kmain.md:1:1: warning: .*Wrote main.html in/s)
})

test('check --json prints the messages, and only there', () => {
  const {status, stdout, stderr} = check({'main.md': '<[a.md]', 'a.md': '<[nowhere.md]'}, [
    '--json'
  ])
  expect([status, stderr]).toEqual([1, ''])
  expect(JSON.parse(stdout)).toEqual([
    {
      file: 'a.md',
      line: 1,
      column: 1,
      severity: 'error',
      ruleId: 'file-missing',
      reason: 'Cannot find `nowhere.md`',
      importChain: ['main.md:1:1']
    }
  ])
  expect(check({'main.md': 'Text'}, ['--json'])).toMatchObject({status: 0, stdout: '[]\n'})
})

test('check writes nothing, and needs no browser', () => {
  const site = project({'main.md': 'Text'})
  const env = {SNEKDOWN_CHROME: site.path('none')}
  expect(site.run(['check', 'main.md', '-f', 'pdf'], {env})).toMatchObject({status: 0, stderr: ''})
  expect(names(site)).toEqual(['main.md'])
})

test('check --against finds a missing or stale output, and leaves it', () => {
  const site = project({'main.md': '[A](a.txt)\n\n<[part.md]', 'part.md': 'Old'})
  const against = () => site.run(['check', 'main.md', '--fragment', '--against', 'out/a.html'])
  expect(against()).toMatchObject({status: 1, stderr: expect.stringContaining('(output-stale)')})

  site.run(['render', 'main.md', 'out/a.html', '--fragment'])
  expect(against()).toMatchObject({status: 0, stderr: ''})

  site.write('part.md', 'New')
  expect(against()).toMatchObject({status: 1, stderr: expect.stringMatching(/^out\/a.html:2:4: /)})
  expect(site.read('out/a.html')).toContain('Old')
})
