export interface Chart {
  xTitle: string
  /** The powers of ten at the ends of each axis. */
  x: [number, number]
  y: [number, number]
  lines: [name: string, points: [x: number, y: number][]][]
}

const pens = [
  'stroke="#b3261e"',
  'stroke="#1a5fb4" stroke-dasharray="8 4"',
  'stroke="#1b7a43" stroke-dasharray="2 3"',
  'stroke="#6f42c1" stroke-dasharray="10 3 2 3"'
]

/** A chart of errors with two logarithmic axes, as SVG. */
export function chart({xTitle, x, y, lines}: Chart): string {
  const left = (power: number): number => Math.round(70 + (400 * (power - x[0])) / (x[1] - x[0]))
  const top = (power: number): number => Math.round(270 - (250 * (power - y[0])) / (y[1] - y[0]))
  const powers = ([from, to]: [number, number]): number[] =>
    Array.from({length: to - from + 1}, (_, index) => from + index)
  const tick = (power: number): string =>
    `10<tspan dy="-5" font-size="9">${String(power).replace('-', '−')}</tspan>`

  const parts = [
    ...powers(x).map(
      (power) =>
        `<path d="M${left(power)} 20V270" stroke="#ddd"/><text x="${left(power) - 9}" y="290">${tick(power)}</text>`
    ),
    ...powers(y).map(
      (power) =>
        `<path d="M70 ${top(power)}H470" stroke="#ddd"/><text x="34" y="${top(power) + 4}">${tick(power)}</text>`
    ),
    ...lines.map(([name, points], index) => {
      const path = points.map(([a, b]) => `${left(Math.log10(a))} ${top(Math.log10(b))}`).join('L')
      const row = 40 + 24 * index
      return `<path d="M${path}M485 ${row}h34" fill="none" stroke-width="2" ${pens[index]}/><text x="526" y="${row + 4}">${name}</text>`
    }),
    `<text x="270" y="314" text-anchor="middle">${xTitle}</text>`,
    '<text transform="translate(18 145) rotate(-90)" text-anchor="middle">Relative error</text>'
  ]
  return `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="325" viewBox="0 0 600 325" font-family="sans-serif" font-size="12">
<title>Relative error against ${xTitle.toLowerCase()}</title>
<rect width="600" height="325" fill="#fff"/>
${parts.join('\n')}
</svg>
`
}
