// The two published packages bundle the workspace's, so they must ask for the same libraries.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {globSync} from 'tinyglobby'
import {expect, test} from 'vitest'
import {allEntries, lightEntries} from '../scripts/entries.ts'
import {repository} from './support/project.ts'

const read = (path) => JSON.parse(readFileSync(join(repository, path), 'utf8'))
const whole = read('package.json')
const light = read('packages/preset/package.json')
const members = globSync('packages/{*,*/*}/package.json', {
  cwd: repository,
  ignore: ['**/node_modules/**', 'packages/editor/vscode/**']
}).map(read)

const librariesOf = ({dependencies, peerDependencies}) =>
  Object.entries({...dependencies, ...peerDependencies})
    .filter(([, range]) => !range.startsWith('workspace:'))
    .map(([name, range]) => `${name} ${range}`)

test('the root asks for exactly the libraries of its packages', () => {
  expect(new Set(librariesOf(whole))).toEqual(new Set(members.flatMap(librariesOf)))
})

test('all packages have one version', () => {
  expect(new Set(members.map(({version}) => version))).toEqual(new Set([whole.version]))
  expect(light.engines).toEqual(whole.engines)
})

test.each([
  [whole, allEntries],
  [light, lightEntries]
])('every extension and host is exported by $0.name', (manifest, entries) => {
  const names = Object.keys(entries).filter((name) =>
    /(?:extensions|hosts)\/.*\/index\.ts$/.test(entries[name])
  )
  expect(names).toContain('math')
  for (const name of names) expect(manifest.exports[`./${name}`]).toBe(`./dist/${name}.js`)
})
