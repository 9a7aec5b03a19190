// What users may rely on. A line may be added to the snapshot; none may change or go.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {formatNames} from '@snekdown/build/toolkit'
import {commandNames, flagEntries} from '@snekdown/cli/toolkit'
import {defaultLimits, flatKeys, settingTypes} from '@snekdown/core'
import {expect, test} from 'vitest'
import {repository} from './support/project.ts'

const read = (path) => readFileSync(join(repository, path), 'utf8')
const ruleFiles = import.meta.glob(['../packages/*/src/rules.ts', '../packages/*/*/src/rules.ts'], {
  eager: true
})
const rules = Object.values(ruleFiles)
  .flatMap((file) => Object.values(file.rules))
  .map(({id, severity}) => `${id} ${severity}`)
  .sort()

async function exportsOf([entry, target]) {
  const path = target.default ?? target
  if (!path.endsWith('.js')) return [`export ${entry}`]
  const names = Object.keys(await import(join(repository, path)))
  return names.sort().map((name) => `export ${entry} ${name}`)
}

test('exports, commands, flags, settings and rule ids', async () => {
  const entries = Object.entries(JSON.parse(read('package.json')).exports)
  const lines = [
    ...(await Promise.all(entries.map(exportsOf))).flat(),
    ...commandNames.map((name) => `command ${name}`),
    ...flagEntries.map(([name, {short, value}]) =>
      ['flag', `--${name}`, short && `-${short}`, value].filter(Boolean).join(' ')
    ),
    ...formatNames.map((name) => `format ${name}`),
    ...[...Object.keys(settingTypes), ...flatKeys.keys()].map((key) => `setting ${key}`),
    ...Object.keys(defaultLimits).map((name) => `limit ${name}`),
    ...rules.map((rule) => `rule ${rule}`)
  ]
  await expect(`${lines.sort().join('\n')}\n`).toMatchFileSnapshot('surface.txt')
})

test('the manual has a row for each rule, and for no other', () => {
  const rows = read('docs/command/rules.md').matchAll(/^\| `([a-z-]+)` \| (\w+) \|/gm)
  expect(Array.from(rows, ([, id, level]) => `${id} ${level}`).sort()).toEqual(rules)
})
