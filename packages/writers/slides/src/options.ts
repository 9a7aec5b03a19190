import {isTable, type Table} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'

const defaults = {width: 1400, height: 900, center: false, slideNumber: true, history: true}

/** Options that make reveal.js load something, or listen to other pages. */
const unsafe = /^(?:dependencies|plugins|parallax|postMessage|preview|keyboard)/

/** The options for reveal.js, and its `theme`. */
export function revealOptions(document: PreparedDocument): Table {
  const table = document.revealjs
  const chosen = isTable(table) ? Object.entries(table) : []
  const rtl = document.direction === 'rtl' || undefined
  if (!document.isSafe) return {...defaults, rtl, ...Object.fromEntries(chosen)}

  const harmless = chosen.filter(
    ([key, value]) =>
      !unsafe.test(key) && typeof value !== 'object' && /^[\w./% -]*$/.test(String(value))
  )
  return {...defaults, rtl, ...Object.fromEntries(harmless), postMessage: false}
}
