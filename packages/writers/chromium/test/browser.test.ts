import {chmodSync} from 'node:fs'
import {findBrowser} from '@snekdown/prepare/chromium'
import {expect, test} from 'vitest'
import {browserTest, openPage} from '../../../../test/support/browser.ts'
import {project} from '../../../../test/support/project.ts'

function programs(...names) {
  const {folder, path} = project(Object.fromEntries(names.map((name) => [name, ''])))
  for (const name of names) chmodSync(path(name), 0o755)
  return {folder, path}
}

test('finds a browser on PATH', () => {
  const {path} = programs('bin/microsoft-edge')
  expect(findBrowser({PATH: path('bin')}, 'linux')).toBe(path('bin/microsoft-edge'))
})

test('looks where Windows installs browsers', () => {
  const {folder, path} = programs('Microsoft/Edge/Application/msedge.exe')
  expect(findBrowser({'PROGRAMFILES(X86)': folder}, 'win32')).toBe(
    path('Microsoft/Edge/Application/msedge.exe')
  )
})

test('takes SNEKDOWN_CHROME as a path or a command, and then nothing else', () => {
  const {path} = programs('bin/chromium', 'bin/other')
  const find = (chosen) => findBrowser({PATH: path('bin'), SNEKDOWN_CHROME: chosen}, 'linux')
  expect(find(path('bin/other'))).toBe(path('bin/other'))
  expect(find('other')).toBe(path('bin/other'))
  expect(find(path('bin'))).toBeUndefined()
  expect(find('absent')).toBeUndefined()
})

browserTest('starts the browser and hears its errors', async () => {
  const {page, errors} = await openPage('<h1>Hello</h1><script>console.error("oh")</script>')
  expect(await page.$eval('h1', (heading) => heading.textContent)).toBe('Hello')
  expect(errors).toEqual(['oh'])
})
