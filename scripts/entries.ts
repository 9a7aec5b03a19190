// The files that the two npm packages are bundled from, by their names in `dist`.
import {fileURLToPath} from 'node:url'
import {globSync} from 'tinyglobby'

export const repository = fileURLToPath(new URL('..', import.meta.url))

/** Modules that differ between Node and a browser: `#platform` is `platform/node.ts` in Node. */
export const conditional = {
  platform: 'core/src/platform',
  libraries: 'core/src/libraries',
  parts: 'core/src/load-parts',
  cells: 'extensions/results/src/load-cells',
  readers: 'extensions/bibliography/src/readers',
  tex: 'extensions/math/src/load-tex'
}

/** Each file that matches, named after its package. */
function perPackage(pattern: string, suffix = ''): Record<string, string> {
  const paths = globSync(`packages/${pattern}`, {cwd: repository, ignore: '**/shared/**'}).sort()
  return Object.fromEntries(paths.map((path) => [path.split('/')[2] + suffix, path]))
}

export const lightEntries = {
  index: 'packages/preset/src/index.ts',
  extension: 'packages/preset/src/extension.ts',
  ...perPackage('{extensions,hosts}/*/src/index.ts'),
  // The rest are loaded by their paths, and are not exported.
  ...perPackage('hosts/*/src/loader.ts', '-loader'),
  dialects: 'packages/dialects/registry/src/index.ts',
  'diagram-worker': 'packages/prepare/src/diagrams/worker.ts',
  ...Object.fromEntries(
    Object.entries(conditional).flatMap(([name, folder]) =>
      ['node', 'browser'].map((place) => [`${name}-${place}`, `packages/${folder}/${place}.ts`])
    )
  )
}

export const allEntries = {
  ...lightEntries,
  build: 'packages/build/src/index.ts',
  rehype: 'packages/build/src/rehype/index.ts',
  'trial-worker': 'packages/prepare/src/images/trial-worker.ts',
  'typst-worker': 'packages/writers/typst/src/engine/worker.ts'
}
