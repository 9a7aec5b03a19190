#!/usr/bin/env node
// Starts the bundled command from V8's compiled code, which the build saves beside it. Loading a
// few hundred modules would take longer than rendering a page does.
import {readFileSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'
import {Script} from 'node:vm'

const launcherUrl = import.meta.url
const requirePackage = createRequire(launcherUrl)
const loaded = new Map<string, {exports: unknown}>()
const scripts = new Map<string, Script>()

// With no arguments and a parent, this is one of the command's threads.
const isThread =
  process.argv[2] === undefined && !requirePackage('node:worker_threads').isMainThread

const flags = {
  // Node 20 optimises functions that a build is nearly done with, which takes a third of its CPU
  // time, and it copies a growing tree many times before it gives young objects more room.
  oneBuild: '--interrupt-budget=500000 --semi-space-growth-factor=16',
  // Collect garbage when the heap has doubled. By default it may grow fourfold.
  manyBuilds: '--heap-growing-percent=100'
}

// Later versions of V8 have other flags. Flags hold for the whole process, so a thread must not set
// them, and only numbers are safe to change once V8 is running.
if (!isThread && process.versions.v8.startsWith('11.3.')) {
  const livesOn = process.argv.includes('watch') || process.argv[2] === 'lsp'
  requirePackage('node:v8').setFlagsFromString(livesOn ? flags.manyBuilds : flags.oneBuild)
}

function load(name: string): unknown {
  if (!name.startsWith('./command-')) return requirePackage(name)
  let module = loaded.get(name)
  if (!module) {
    module = {exports: {}}
    loaded.set(name, module)
    const filename = fileURLToPath(new URL(name, launcherUrl))
    compile(filename).runInThisContext()(
      module,
      module.exports,
      loadWhenUsed,
      launcherUrl,
      importPackage
    )
  }
  return module.exports
}

/** The bundler reads an import where it is used, so a lazy file need not load before that. */
function loadWhenUsed(name: string): unknown {
  if (!name.startsWith('./command-lazy-') || loaded.has(name)) return load(name)
  const exports: object = Object.create(
    new Proxy(
      {},
      {
        get(_target, key) {
          Object.setPrototypeOf(exports, load(name) as object)
          return Reflect.get(exports, key)
        }
      }
    )
  )
  return exports
}

/** Compiled code cannot use `import()` itself, so the bundler makes it call this. */
function importPackage(name: string): Promise<unknown> {
  return import(name)
}

function compile(filename: string): Script {
  const source = `(function(module,exports,require,launcherUrl,importPackage){${readFileSync(filename, 'utf8')}\n})`
  // V8 ignores code that another version of it has compiled.
  const script = new Script(source, {filename, cachedData: compiledCode(filename)})
  scripts.set(filename, script)
  return script
}

function compiledCode(filename: string): Buffer | undefined {
  try {
    return readFileSync(`${filename}.bin`)
  } catch {
    return undefined
  }
}

// The build sets this for its sample runs, after which the functions that a render needs are compiled.
if (process.env.SNEKDOWN_SAVE_COMPILED) {
  process.on('exit', () => {
    for (const [filename, script] of scripts)
      writeFileSync(`${filename}.bin`, script.createCachedData())
  })
}

if (isThread) load('./command-worker.cjs')
else void (load('./command-main.cjs') as typeof import('./index.ts')).main()
