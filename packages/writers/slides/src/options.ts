import type {Job} from '@snekdown/compiler'
import {directionOf, isTable, localeOf, presentationOf, type Table} from '@snekdown/core'

const defaults = {width: 1400, height: 900, center: false, slideNumber: true, history: true}

/** Options that make reveal.js load something, or listen to other pages. */
const unsafe = /^(?:dependencies|plugins|parallax|postMessage|preview|keyboard)/

/** The options for reveal.js, and its `theme`. */
export function revealOptions({run}: Job): Table {
  const {options} = run
  const table = presentationOf(run).revealjs ?? options.settings?.revealjs
  const chosen = isTable(table) ? Object.entries(table) : []
  const rtl = directionOf(localeOf(run)) === 'rtl' || undefined
  if (!options.safe) return {...defaults, rtl, ...Object.fromEntries(chosen)}

  const harmless = chosen.filter(
    ([key, value]) =>
      !unsafe.test(key) && typeof value !== 'object' && /^[\w./% -]*$/.test(String(value))
  )
  return {...defaults, rtl, ...Object.fromEntries(harmless), postMessage: false}
}
