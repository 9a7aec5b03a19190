// Bundles `remark-snekdown`, or with `--light` the package `@snekdown/remark`.
import {rmSync} from 'node:fs'
import {join} from 'node:path'
import {build} from 'tsdown'
import {commandBundle} from './bundle-command.ts'
import {libraryBundle} from './bundle-library.ts'
import {lightBundles} from './bundle-light.ts'
import {allEntries, repository} from './entries.ts'

const [outDir, bundles] = process.argv.includes('--light')
  ? ['packages/preset/dist', lightBundles]
  : ['dist', [libraryBundle('remark-snekdown', allEntries), commandBundle]]

rmSync(join(repository, outDir), {recursive: true, force: true})
await Promise.all(
  bundles.map((bundle) =>
    build({...bundle, cwd: repository, outDir, config: false, clean: false, logLevel: 'warn'})
  )
)
