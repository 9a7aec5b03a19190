import {copyFile, readFile, rm} from 'node:fs/promises'
import {gzipSync} from 'node:zlib'
import {build} from 'esbuild'

await rm('dist', {recursive: true, force: true})
const {metafile} = await build({
  entryPoints: ['editor.js'],
  outdir: 'dist',
  platform: 'browser',
  format: 'esm',
  bundle: true,
  splitting: true,
  minify: true,
  metafile: true
})
await copyFile('index.html', 'dist/index.html')

const atStart = new Set(['dist/editor.js'])
for (const path of atStart) {
  for (const imported of metafile.outputs[path].imports) {
    if (imported.kind === 'import-statement') atStart.add(imported.path)
  }
}
const onDemand = Object.keys(metafile.outputs).filter(
  (path) => path.endsWith('.js') && !atStart.has(path)
)
console.log(`At start: ${await gzipped([...atStart])}. On demand: ${await gzipped(onDemand)}.`)

async function gzipped(paths) {
  const files = await Promise.all(paths.map((path) => readFile(path)))
  const bytes = files.reduce((sum, file) => sum + gzipSync(file, {level: 9}).length, 0)
  return `${Math.round(bytes / 1000)} kB gzipped`
}
