import {isRelativeUrl, type Run, resolve, type Source, urlFrom} from '@snekdown/core'
import {dirname} from 'pathe'
import type {Output} from '../outputs/output.ts'
import {cellProjectOf} from '../project.ts'
import {type Cell, stringsIn} from './cell.ts'

const call =
  /(?:knitr::)?include_graphics\(\s*(?:path\s*=\s*)?(here(?:::here)?\()?("[^"]*"|'[^']*'|c\([^()]*\)|(?<=\()[^()]*)(?:\)(?=\s*[,)]))?(?:\s*,\s*[\w.]+\s*=\s*[\w.]+)*\s*\)/g

/** The outputs of an R cell that only calls `include_graphics` on literal paths. */
export function includedGraphics(run: Run, cell: Cell, {path}: Source): Output[] | undefined {
  if (cell.language !== 'r' || !cell.code.includes('include_graphics')) return undefined
  const code = cell.code.replace(/("[^"]*"|'[^']*')|#.*|^library\((?:knitr|here)\)/gm, '$1')
  if (/[^\s;]/.test(code.replace(call, ''))) return undefined

  const urls = Array.from(code.matchAll(call), ([, here, paths = '']) => {
    if (!here) return stringsIn(paths)
    // `here()` joins its arguments to the project's folder.
    const parts = stringsIn(`c(${paths})`)
    const folder = path === undefined ? run.folder : dirname(path)
    return parts && [urlFrom(folder, resolve(cellProjectOf(run).folder, ...parts))]
  })
  if (urls.includes(undefined)) return undefined
  return urls.flatMap((list = []) =>
    list.map((url) => ({
      type: 'image',
      value: isRelativeUrl(url) ? url.replaceAll(' ', '%20') : url
    }))
  )
}
