import {fileName, type Source} from '@snekdown/core'
import type {ImportType} from './request.ts'

const codeExtensions = new Set(
  `asm awk bash bat c cc cjs clj cmake cpp cs cts cxx d dart diff el elm erl ex exs f90 fish fs go
  gradle graphql groovy h hpp hs ini java jl js json jsonc jsx kt kts less lisp lua m mjs mk ml mts
  nim nix patch php pl proto ps1 py r rb rs sass scala scm scss sh sol sql svelte swift tcl tex tf
  ts tsx vb vim vue wat xml yaml yml zig zsh dockerfile makefile`.split(/\s+/)
)

/** The extension, or the whole name of a file such as `Makefile`. */
export function languageOf(location: string): string {
  return fileName(location).toLowerCase().split('.').at(-1) ?? ''
}

/** The type that a file's name implies, if any. */
export function typeByName(location: string): ImportType | undefined {
  const name = fileName(location).toLowerCase()
  const extension = languageOf(location)
  if (extension === 'pdf') return 'pages'
  if (extension === 'css') return 'stylesheet'
  if (/^bibliography\.toml$|\.bib(?:tex|\.toml)?$|\.(?:bib|csl)\.(?:json|ya?ml)$|\.ris$/.test(name))
    return 'bibliography'
  if (name === 'glossary.toml') return 'glossary'
  if (name === 'manifest.toml') return 'config'
  if (extension === 'toml') return undefined
  return codeExtensions.has(extension) ? 'code' : 'document'
}

const cslType =
  /\btype"?\s*:\s*["']?(?:article(?:-\w+)?|book|broadcast|chapter|dataset|document|entry-\w+|interview|legal_case|legislation|manuscript|motion_picture|paper-conference|patent|personal_communication|post-weblog|report|software|speech|standard|thesis|webpage)(?:["']|\s*$)/m

/** Whether a file looks like CSL data. It is not parsed, since one entry may be broken. */
export function isCslData({path = '', text}: Source): boolean {
  if (/^ya?ml$/.test(languageOf(path))) {
    const marks = [
      /^(?:references:|-\s)/m,
      /^[\p{Zs}\t-]*id:/mu,
      cslType,
      /^[\p{Zs}\t-]*(?:issued|container-title):/mu
    ]
    return marks.every((mark) => mark.test(text))
  }
  const marks = [/^\s*\[\s*\{/, /"(?:id|citation-key)"\s*:/, cslType, /"title"\s*:|"date-parts"/]
  return languageOf(path) === 'json' && marks.every((mark) => mark.test(text))
}
