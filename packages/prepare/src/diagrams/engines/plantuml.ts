import {DOMParser} from 'linkedom'
import {DiagramError, type Engine} from '../protocol.ts'
import {sansSerif} from './measure.ts'
import {installWindow} from './plantuml-window.ts'

/** The scripts that PlantUML asks for when a diagram needs them. */
const extras = new Map([
  ['themes.js', () => import('@plantuml/core/themes.js')],
  ['emoji.js', () => import('@plantuml/core/emoji.js')],
  ['openiconic.js', () => import('@plantuml/core/openiconic.js')]
])

export async function loadPlantUml(): Promise<Engine> {
  installWindow()
  Object.assign(globalThis, {PLANTUML_STDLIB_LOADER: loadExtra})
  const {renderToString} = await import('@plantuml/core')

  return async (text) => {
    const svg = await new Promise<string>((resolve, reject) => {
      renderToString(text.split('\n'), resolve, (reason) => reject(new DiagramError(reason)))
    })
    throwIfErrorPicture(svg)
    return svg.replace(/font-family="(?:sans-serif|SansSerif)"/g, `font-family="${sansSerif}"`)
  }
}

function loadExtra(name: string, done: () => void, fail: (reason: string) => void): void {
  const load = extras.get(name)
  if (load) load().then(done, fail)
  else fail(`${name} is not installed`)
}

/** PlantUML reports a fault by drawing it. */
function throwIfErrorPicture(svg: string): void {
  if (!/^<svg[^>]*>(?:<[^>]*>)*PlantUML (?:version|\d)|>Diagram not supported by /.test(svg)) return
  const picture = new DOMParser().parseFromString(svg, 'image/svg+xml')
  const texts = [...picture.querySelectorAll('text')].map(({textContent}) => textContent.trim())
  const line = /\[From \w+ \(line (\d+)\)/.exec(svg)?.[1]
  if (line) throw new DiagramError(texts.at(-1) ?? 'syntax error', Number(line))
  if (svg.includes('>Diagram not supported by ')) {
    throw new DiagramError('the JavaScript build of PlantUML lacks this kind of diagram', 1)
  }
}
