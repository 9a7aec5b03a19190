// What LaTeX's options say of the page, as settings.
import {isTable, type SettingKey, textOf} from '@snekdown/core'
import type {Entry, MetadataStore} from './store.ts'

export type Choice = [SettingKey, Entry]

const sides = {
  top: /^(?:top|tmargin|vmargin|y|margin)$/,
  bottom: /^(?:bottom|bmargin|vmargin|y|margin)$/,
  left: /^(?:left|inner|inside|lmargin|hmargin|x|margin)$/,
  right: /^(?:right|outer|outside|rmargin|hmargin|x|margin)$/
}
const perInch: Record<string, number> = {in: 1, cm: 2.54, mm: 25.4, pt: 72.27, bp: 72, pc: 6.0225}
/** In inches. */
const papers: Record<string, [number, number]> = {
  a3: [11.693, 16.535],
  a4: [8.268, 11.693],
  a5: [5.827, 8.268],
  b5: [6.929, 9.843],
  letter: [8.5, 11],
  legal: [8.5, 14]
}

/** In the order in which they win over each other. */
export function pageChoices(store: MetadataStore): Choice[] {
  const choices: Choice[] = []
  let paper = papers.a4 ?? [0, 0]
  let turned: Entry | undefined

  for (const option of optionsIn(store)) {
    const {key, value, site} = option
    const choose = (setting: SettingKey, chosen: unknown): void => {
      if (chosen !== undefined) choices.push([setting, {value: chosen, site}])
    }
    const name = (key === 'paper' ? value : key).toLowerCase().replace(/^us-|paper$/g, '')
    if (Object.hasOwn(papers, name) || key === 'paper') {
      paper = papers[name] ?? paper
      choose('pdf.paper', name)
    } else if (/^\d+pt$/.test(key)) choose('pdf.font_size', Number.parseFloat(key))
    else if (/^(?:one|two)side$/.test(key))
      choose('pdf.two_sided', key === 'twoside' && value !== 'false')
    else if (key === 'twocolumn') choose('pdf.columns', 2)
    else if (key === 'landscape') turned = option
    else if (key === 'paperwidth') choose('pdf.page_width', inches(value))
    else if (key === 'paperheight') choose('pdf.page_height', inches(value))
    for (const [side, keys] of Object.entries(sides)) {
      if (keys.test(key)) choose(`pdf.margin.${side}` as SettingKey, inches(value))
    }
    // In a margin of less than half an inch, the head would be cut off.
    if (sides.top?.test(key) && (inches(value) ?? 1) < 0.5) choose('pdf.running_heads', false)
  }
  if (!turned) return choices
  const {site} = turned
  return [
    ['pdf.page_width', {value: paper[1], site}],
    ['pdf.page_height', {value: paper[0], site}],
    ...choices
  ]
}

/** `classoption: [twoside]`, `geometry: top=3cm, left=2cm`, `margin: {x: 1in}` and `margin-top`. */
function optionsIn(store: MetadataStore): (Entry & {key: string; value: string})[] {
  const named = (key: string, name: string) =>
    store.all(name).map(({value, site}) => ({value: `${key}=${textOf(value)}`, site}))
  const tables = store
    .all('margin')
    .flatMap(({value, site}) =>
      Object.entries(isTable(value) ? value : {}).map((pair) => ({value: pair.join('='), site}))
    )
  const lists = [
    ...store.items('classoption'),
    ...named('paper', 'papersize'),
    ...Object.keys(sides).flatMap((side) => named(side, `margin-${side}`)),
    ...tables,
    ...store.items('geometry')
  ]
  return lists.flatMap(({value, site}) =>
    (textOf(value) ?? '').split(',').map((option) => {
      const [key = '', typed = ''] = option.split('=').map((part) => part.trim())
      return {key, value: typed, site}
    })
  )
}

function inches(length: string): number | undefined {
  const [, amount, unit = ''] = /^([\d.]+) *([a-z]{2})$/.exec(length) ?? []
  return Number(amount) / (perInch[unit] ?? Number.NaN) || undefined
}
