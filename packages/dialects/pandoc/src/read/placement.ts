import type {Placement} from '@snekdown/model'
import type {Attributes} from '../attributes.ts'

const places = {H: 'here', h: 'here', t: 'top', b: 'bottom', p: 'page'} as const

/** What Quarto's `fig-pos` and `fig-env` ask of LaTeX. Several positions leave the choice open. */
export function placementOf({values}: Attributes): Placement {
  const letter = (values['fig-pos'] ?? values['tbl-pos'])?.replace('!', '')
  const place = Object.entries(places).find(([known]) => known === letter)?.[1]
  return {...(place && {place}), ...(values['fig-env']?.endsWith('*') && {wide: true})}
}
