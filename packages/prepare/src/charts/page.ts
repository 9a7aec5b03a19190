/** In CSS pixels. knitr and Quarto size widgets for 7 inches. */
export const pageWidth = 672
/** What is taller could not be read on paper. */
export const mostHeight = 1400

/** Buttons are of no use on paper. */
const css = `
body { margin: 0; background: #fff; font-family: sans-serif }
.modebar, .vis-navigation, .ggiraph-toolbar, .highcharts-contextbutton, .leaflet-control-zoom { display: none !important }`

export const pageFor = (content: string): string =>
  `<!doctype html><html><head><meta charset="utf-8"><style>${css}</style></head><body>${content}</body></html>`
