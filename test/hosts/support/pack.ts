import {mkdtempSync, readdirSync, realpathSync} from 'node:fs'
import {rm} from 'node:fs/promises'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {run} from './processes.ts'

/**
 * Packs the package once, into a folder outside the checkout that all the tests work in.
 * `SNEKDOWN_TARBALL` names one that is packed already.
 */
export default async function setup({provide, config}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'snekdown-hosts-')))
  const given = process.env.SNEKDOWN_TARBALL
  if (!given) await run('npm', ['pack', '--pack-destination', folder], config.root)
  provide('tarball', given ? resolve(given) : join(folder, readdirSync(folder)[0]))
  provide('workspace', folder)
  return () => rm(folder, {recursive: true, force: true, maxRetries: 5})
}
