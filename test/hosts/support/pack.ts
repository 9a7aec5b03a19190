import {mkdtempSync, realpathSync} from 'node:fs'
import {rm} from 'node:fs/promises'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import manifest from '../../../package.json' with {type: 'json'}
import {run} from './processes.ts'

/**
 * Packs both packages once, into a folder outside the checkout that all the tests work in.
 * `SNEKDOWN_TARBALLS` names a folder where they are packed already.
 */
export default async function setup({provide, config}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'snekdown-hosts-')))
  const given = process.env.SNEKDOWN_TARBALLS
  for (const source of given ? [] : ['.', 'packages/preset']) {
    await run('npm', ['pack', '--pack-destination', folder], join(config.root, source))
  }
  provide('tarball', resolve(given ?? folder, `remark-snekdown-${manifest.version}.tgz`))
  provide('lightTarball', resolve(given ?? folder, `snekdown-remark-${manifest.version}.tgz`))
  provide('workspace', folder)
  return () => rm(folder, {recursive: true, force: true, maxRetries: 5})
}
