import {svgToPdf} from './pdf.ts'
import type {Trial} from './trial.ts'

// The first drawing loads the fonts, which must not count against a trial's time.
svgToPdf(Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'))

process.on('message', ({svg, fonts}: Trial) => {
  process.send?.('started', () => {
    try {
      svgToPdf(Buffer.from(svg), fonts)
    } catch {
      // The build meets the same error, and reports it.
    }
    process.send?.('finished')
  })
})
