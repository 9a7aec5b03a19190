import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {defaults, flatKeys, settingTypes} from '@snekdown/core'
import {expect, test} from 'vitest'
import {project, repository} from '../../../test/support/project.ts'
import {commandNames, flagEntries} from '../src/usage.ts'
import {posixTest, shell} from './support.ts'

const page = (name) => readFileSync(join(repository, 'docs/command', name), 'utf8')
const blocks = (text, language) =>
  Array.from(
    text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms')),
    (match) => match[1]
  )

test('the manual has a row for every command and option', () => {
  const terms = [...commandNames, ...flagEntries.map(([name]) => `--${name}`)]
  for (const term of terms)
    expect(page('cli.md')).toMatch(new RegExp(`^\\| \`(?:-\\w, )?${term}\\b`, 'm'))
})

test('the manual has every setting, with its default and its flat key', () => {
  const rows = page('settings.md')
    .split('\n')
    .map((line) => line.split(' | '))
  for (const key of Object.keys(settingTypes)) {
    const [, fallback, flat] = rows.find(([first]) => first === `| \`${key}\``) ?? [key]
    const flatKey = [...flatKeys].find(([, target]) => target === key)?.[0]
    expect([key, flat]).toEqual([key, flatKey ? `\`${flatKey}\`` : ''])
    if (key in defaults) expect(fallback).toBe(`\`${JSON.stringify(defaults[key])}\``)
  }
})

posixTest('the commands and manifests in the manual work', () => {
  const site = project()
  const scripts = [...blocks(page('cli.md'), 'sh'), ...blocks(page('settings.md'), 'sh')]
  expect(shell(site, `set -e\n${scripts.join('')}`)).toMatchObject({status: 0, stderr: ''})

  const manifests = blocks(page('settings.md'), 'toml')
  expect(manifests).toHaveLength(2)
  for (const manifest of manifests) {
    site.write('Manifest.toml', manifest)
    expect(site.run(['check', 'main.md'])).toMatchObject({status: 0, stderr: ''})
  }
})
