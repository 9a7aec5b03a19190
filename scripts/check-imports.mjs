// Holds the sources to the layers of docs/architecture.md. `npm run lint` runs it.
import {readFileSync} from 'node:fs'
import {graph, neededAmong} from './import-graph.mjs'

/** A package may import those before it. */
const layers = [
  'mathml-asciimath',
  'mathml-typst',
  'model',
  'syntax-kit',
  'core',
  'portable',
  'plugin',
  'extensions',
  'dialects',
  'book',
  'preset',
  'compiler',
  'assets',
  'prepare',
  'writers',
  'rehype',
  'driver',
  'hosts',
  'editor',
  'cli'
]

/** Within a group, only these may be imported by their neighbours. */
const foundations = [
  'extensions/metadata',
  'extensions/placeholders',
  'dialects/shared',
  'dialects/pandoc',
  'writers/html',
  'hosts/shared'
]

const packageOf = (file) => file.slice('packages/'.length, file.indexOf('/src/'))
const layerOf = (name) => layers.indexOf(name.split('/')[0])
const faults = []

function mayImport(importer, imported) {
  if (layerOf(imported) !== layerOf(importer)) return layerOf(imported) < layerOf(importer)
  // Titles hold math.
  if (importer === 'extensions/bibliography' && imported === 'extensions/math') return true
  return [importer, ...foundations].includes(imported) || importer === 'dialects/registry'
}

for (const [file, {text, files, names, external}] of graph) {
  const own = packageOf(file)
  if (layerOf(own) < 0) faults.push(`${file}: add its package to \`layers\``)
  for (const other of files.map(packageOf)) {
    if (!mayImport(own, other)) faults.push(`${file}: ${own} may not import ${other}`)
  }
  if (names.some((name) => /^\..*\/src\//.test(name))) {
    faults.push(`${file}: import another package by its name`)
  }
  if (/\bresolve[,}][^'}]*\}? from 'pathe'/.test(text)) {
    faults.push(
      `${file}: import \`resolve\` from @snekdown/core. That of pathe breaks network paths`
    )
  }
  const runsInBrowsers = layerOf(own) <= layerOf('preset') && !/\/node[\w-]*\.ts$/.test(file)
  if (runsInBrowsers && external.some((name) => name.startsWith('node:'))) {
    faults.push(`${file}: this code runs in browsers too. Use the loader or the platform`)
  }
}

const done = new Set()
function findCircles(file, chain) {
  if (chain.includes(file)) {
    faults.push(`A circle: ${[...chain.slice(chain.indexOf(file)), file].join(' → ')}`)
  } else if (!done.has(file)) {
    for (const next of new Set(graph.get(file)?.files)) findCircles(next, [...chain, file])
    done.add(file)
  }
}
for (const file of graph.keys()) findCircles(file, [])

const listed = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies)
const needed = neededAmong(listed, graph.keys())
for (const name of listed) if (!needed.includes(name)) faults.push(`Nothing imports ${name}`)

for (const fault of faults) console.error(fault)
process.exitCode = faults.length > 0 ? 1 : 0
