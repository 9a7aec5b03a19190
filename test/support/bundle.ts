import {gzipSync} from 'node:zlib'
import {build} from 'esbuild'

/** Bundle a module for a browser, as a user of the package in `folder` would. */
export async function bundleForBrowser(contents, folder, more = {}) {
  const {metafile, outputFiles} = await build({
    stdin: {contents, resolveDir: folder},
    absWorkingDir: folder,
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: true,
    write: false,
    outdir: 'out',
    metafile: true,
    logLevel: 'silent',
    ...more
  })
  const first = new Set(['out/stdin.js'])
  for (const name of first) {
    for (const {kind, path, external} of metafile.outputs[name].imports) {
      if (kind === 'import-statement' && !external) first.add(path)
    }
  }
  const loaded = outputFiles.filter(({path}) => [...first].some((name) => path.endsWith(name)))
  const bytes = loaded.reduce((sum, {contents}) => sum + gzipSync(contents).length, 0)
  return {outputFiles, firstLoadKilobytes: bytes / 1000}
}
