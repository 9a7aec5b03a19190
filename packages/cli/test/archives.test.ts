import {readFileSync} from 'node:fs'
import {strFromU8, unzipSync} from 'fflate'
import {expect, test} from 'vitest'
import {project} from '../../../test/support/project.ts'
import {pandocTest} from '../../writers/pandoc/test/support.ts'

/** The bundled command loads the zip library and TeX in other ways than the sources do. */
function writtenText(output) {
  const folder = project({'main.md': '$$$[tex]\n\\frac{a}{b}\n$$$'})
  const [west, east] = ['America/Anchorage', 'Pacific/Kiritimati'].map((TZ) => {
    const env = {TZ, SOURCE_DATE_EPOCH: '0'}
    const {status, stderr} = folder.run(['render', 'main.md', output], {env})
    expect(status, stderr).toBe(0)
    return readFileSync(folder.path(output))
  })
  expect(west.equals(east)).toBe(true)
  return Object.values(unzipSync(west))
    .map((bytes) => strFromU8(bytes))
    .join('')
}

test('the command writes a Word file, the same in every time zone', () => {
  expect(writtenText('main.docx')).toContain('<m:num>')
})

test('the command writes an EPUB, the same in every time zone', () => {
  expect(writtenText('main.epub')).toContain('<mfrac>')
})

pandocTest('the command writes an .odt, the same in every time zone', () => {
  expect(writtenText('main.odt')).toContain('<mfrac>')
})
