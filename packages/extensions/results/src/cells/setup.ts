import type {Run, Source} from '@snekdown/core'
import {readNamedFile} from '../named-file.ts'

const setting = /opts_chunk\$set\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*?\becho *=/
const sourced = /^source\((?:here(?:::here)?\()?["']([^"']+)["']/gm
const mostScripts = 8

/** Whether a document's R code, or a script that it runs, tells knitr which code to show. */
export function setsEcho(run: Run, source: Source): boolean {
  const names = Array.from(source.text.matchAll(sourced), ([, name = '']) => name)
  return setting.test(source.text) || names.slice(0, mostScripts).some(isInScript)

  function isInScript(name: string): boolean {
    return setting.test(readNamedFile(run, source, name)?.text ?? '')
  }
}
