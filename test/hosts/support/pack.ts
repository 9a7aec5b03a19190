import {mkdtempSync, readdirSync, realpathSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {run} from './processes.ts'

/** Packs the package once, into a folder outside the checkout that all the tests work in. */
export default async function setup({provide, config}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'snekdown-hosts-')))
  await run('npm', ['pack', '--pack-destination', folder], config.root)
  provide('tarball', join(folder, readdirSync(folder)[0]))
  provide('workspace', folder)
  return () => rmSync(folder, {recursive: true, force: true, maxRetries: 5})
}
