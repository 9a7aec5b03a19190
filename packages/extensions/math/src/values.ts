import {foldKey, type Run, type Site} from '@snekdown/core'
import {placeholderValues} from '@snekdown/metadata/toolkit'
import {registryOf} from '@snekdown/placeholders/toolkit'
import type {Formula} from './formula.ts'

const placeholder = /\[\[([^[\]\n]+)\]\](?:\[(\w+) *= *"?([^\]"]*)"?\])?/g

/** A formula with the values of the placeholders that are defined. Others may be matrices. */
export function withValues(run: Run, {source, notation}: Formula, site: Site): string {
  return source.replace(
    placeholder,
    (raw, name: string, key: string | undefined, value: string) => {
      if (!registryOf(run).texts.has(foldKey(name.trim()))) return raw
      const metadata = {raw: '', pairs: key ? [{key, value}] : []}
      const text = placeholderValues(run).resolve?.({name: name.trim(), raw, metadata}, site)
      return text === undefined ? raw : literal(text, notation)
    }
  )
}

/** A number as a number, with no gap after a decimal comma. Anything else as text. */
function literal(value: string, notation: Formula['notation']): string {
  const [, sign, digits, exponent] =
    /^([-−+]?)(\d+(?:[.,]\d+)?)(?:e\+?(-?\d+))?$/i.exec(value) ?? []
  if (digits === undefined) {
    if (notation === 'asciimath') return `"${value.replaceAll('"', '″')}"`
    return `\\text{${value.replace(/[\\^~]|([{}$&#%_])/g, (mark, simple) => (simple ? `\\${mark}` : `\\char${mark.charCodeAt(0)}{}`))}}`
  }
  const isTex = notation === 'tex'
  const number = isTex ? digits.replace(',', '{,}') : digits.includes(',') ? `"${digits}"` : digits
  const power =
    exponent && (isTex ? `\\times 10^{${Number(exponent)}}` : ` xx 10^(${Number(exponent)})`)
  return `${sign?.replace('−', '-')}${number}${power ?? ''}`
}
