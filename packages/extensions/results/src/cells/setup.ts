import {Problem, type Run, type Source} from '@snekdown/core'

const setting = /opts_chunk\$set\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*?\becho *=/
const sourced = /^source\((?:here(?:::here)?\()?["']([^"']+)["']/gm
const mostScripts = 8

/** Whether a document's R code, or a script that it runs, tells knitr which code to show. */
export function setsEcho(run: Run, source: Source): boolean {
  const names = Array.from(source.text.matchAll(sourced), ([, name = '']) => name)
  return setting.test(source.text) || names.slice(0, mostScripts).some(isInScript)

  function isInScript(name: string): boolean {
    try {
      const path = run.loader.locate(name, run.foldersFor(source))
      return setting.test(run.loader.readText(path).text)
    } catch (error) {
      if (error instanceof Problem) return false
      throw error
    }
  }
}
