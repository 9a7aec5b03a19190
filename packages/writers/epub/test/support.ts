import {spawnSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import {render} from '@snekdown/build'
import {strFromU8, unzipSync} from 'fflate'
import sharp from 'sharp'
import {testNeeding} from '../../../../test/support/browser.ts'
import {project} from '../../../../test/support/project.ts'

const jar = process.env.EPUBCHECK_JAR ?? '/usr/share/java/epubcheck.jar'

export const epubcheckTest = testNeeding(
  () =>
    (!existsSync(jar) || spawnSync('java', ['-version']).error) &&
    'Java and epubcheck (or EPUBCHECK_JAR)'
)

/** Every error and warning of epubcheck, and its summary. */
export function epubcheck(bytes) {
  const folder = project({'book.epub': bytes})
  const args = [
    '-XX:TieredStopAtLevel=1',
    '-Duser.language=en',
    '-jar',
    jar,
    folder.path('book.epub')
  ]
  const {stdout, stderr} = spawnSync('java', args, {encoding: 'utf8'})
  return `${stderr}${stdout}`.match(/^(?:FATAL|ERROR|WARNING|No errors).*/gm)
}

export const valid = ['No errors or warnings detected.']

export const picture = (format) =>
  sharp({create: {width: 4, height: 3, channels: 3, background: 'teal'}})
    .toFormat(format)
    .toBuffer()

/** Renders `main.md` as a book, and opens it. */
export async function book(source, files = {}, options = {}) {
  const folder = project({'main.md': source, ...files})
  const {value, messages} = await render(folder.options({format: 'epub', ...options}))
  const zip = value ? unzipSync(value) : {}
  const text = (name) => strFromU8(zip[`EPUB/${name}`])
  const names = Object.keys(zip).map((name) => name.replace('EPUB/', ''))
  return {
    bytes: value,
    zip,
    names,
    text,
    messages: messages.map(({name, ruleId}) => `${name} ${ruleId}`),
    /** The content of each chapter's body. */
    chapters: names
      .filter((name) => name.startsWith('chapter-'))
      .map((name) => /<body>(.*)<\/body>/s.exec(text(name))[1].trim())
  }
}
