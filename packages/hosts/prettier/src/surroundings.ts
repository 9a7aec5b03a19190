// A file's text does not tell all: its book may be in another dialect, or import it by line numbers.
import {isUtf8} from 'node:buffer'
import {existsSync, readFileSync} from 'node:fs'
import type {CompileOptions} from '@snekdown/build'
import {resolve} from '@snekdown/core'
import {foreignDialects, markupDialect, withDialects} from '@snekdown/remark/toolkit'
import {basename, dirname} from 'pathe'
import {type Clues, cluesIn} from './clues.ts'
import {cluesAround, folderWith} from './neighbours.ts'
import type {Syntax} from './syntaxes.ts'

const foreignProjects = ['_quarto.yml', '_quarto.yaml', 'mdtk.yaml', 'markdown.json']

/** The syntaxes in which a file may be read. There are none if it must stay as typed. */
export function syntaxesOf(text: string, file: string | undefined): Syntax[] {
  const path = file ? resolve(file) : undefined
  const own = cluesIn(text, path)
  if (!path) return syntaxesFrom([own], own, false)

  const manifest = folderWith(dirname(path), ['Manifest.toml'])
  if (folderWith(dirname(path), foreignProjects) || namesDialect(path, manifest)) return []
  const all = [own, ...cluesAround(path)]
  const name = basename(path).normalize().toLowerCase()
  if (all.some((clues) => clues.quotes(name))) return []
  return syntaxesFrom(all, own, manifest !== undefined)
}

function syntaxesFrom(all: Clues[], own: Clues, hasManifest: boolean): Syntax[] {
  if (own.isForeign) return []
  const isSnekdown = hasManifest || all.some(({usesSnekdown}) => usesSnekdown)
  const isInDoubt = !isSnekdown || own.mayBePandoc || all.some(({isForeign}) => isForeign)
  // `--dialect pandoc` leaves no trace in the files, so in doubt both readings must hold.
  return isInDoubt ? ['snekdown', 'pandoc'] : ['snekdown']
}

function namesDialect(input: string, manifestFolder: string | undefined): boolean {
  const options = withDialects<CompileOptions>({input, cwd: manifestFolder ?? dirname(input)})
  return markupDialect(options) !== undefined || foreignDialects(options).size > 0
}

/** Prettier reads every file as UTF-8, and would write other bytes back as U+FFFD. */
export function refuseOtherEncodings(text: string, path: string | undefined): void {
  if (!path || !/[\0\uFFFD]/.test(text) || !existsSync(path)) return
  const bytes = readFileSync(path)
  if (isUtf8(bytes) && !bytes.includes(0)) return
  throw new Error('This file is not UTF-8, so Prettier would damage it. Save it as UTF-8')
}
