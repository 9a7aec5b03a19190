import {isUrl, Problem, type Run, runTask} from '@snekdown/core'
import type {SnekDrawing} from '@snekdown/model'
import type {Element} from 'hast'
import {extname} from 'pathe'
import {eachHast, elementsNamed} from '../hast.ts'
import {rules} from '../rules.ts'
import {locate} from './files.ts'
import type {Diagram as Found} from './find.ts'
import {kinds} from './kinds.ts'
import {inlineSvg} from './svg.ts'

type Diagram = Pick<Found, 'node' | 'folders'> & {kind: Found['kind'] | 'tikz'}

/** The engines draw for white paper, so a diagram brings its own onto a dark page. */
const paper = 'background:#fff;color:#000'
const fitting = 'max-width:100%;height:auto'

/** An engine's SVG, made fit to stand in a document. */
export async function drawingOf(
  run: Run,
  diagram: Diagram,
  markup: string,
  idPrefix: string
): Promise<SnekDrawing> {
  const svg = inlineSvg(markup, idPrefix)
  if (!svg) throw new Problem(rules['diagram-invalid'], 'This diagram draws nothing')
  for (const {properties} of elementsNamed(svg, 'image')) {
    properties.href &&= await dataUrl(run, String(properties.href), diagram.folders)
  }

  const title = metaValue(diagram, 'title')
  Object.assign(svg.properties, {
    xmlns: 'http://www.w3.org/2000/svg',
    // The inside of an `img` is hidden from screen readers, and links must not be.
    role: elementsNamed(svg, 'a').some(({properties}) => properties.href) ? 'group' : 'img',
    ariaLabel:
      diagram.node.data?.snekAlt ||
      metaValue(diagram, 'alt') ||
      title ||
      ownName(diagram) ||
      summary(diagram, svg),
    style: [paper, svg.properties.style, fitting].filter(Boolean).join(';').replaceAll(';;', ';')
  })
  return {type: 'snekDrawing', svg, title}
}

async function dataUrl(run: Run, url: string, folders: readonly string[]): Promise<string> {
  if (/^data:image\//i.test(url)) return url
  const {loader} = run
  const location = locate(run, url, folders)
  const bytes = isUrl(location)
    ? (await runTask(loader.fetch(location))).bytes
    : loader.read(location)
  // Browsers tell the other formats apart by their bytes.
  const type = extname(location).toLowerCase() === '.svg' ? 'svg+xml' : 'png'
  return `data:image/${type};base64,${Buffer.from(bytes).toString('base64')}`
}

/** `title="…"` after a fence's language. */
function metaValue({node}: Diagram, key: string): string | undefined {
  const match = new RegExp(`(?:^|\\s)${key}=(?:"([^"]*)"|'([^']*)'|(\\S+))`).exec(node.meta ?? '')
  return match?.[1] ?? match?.[2] ?? match?.[3]
}

function ownName({kind, node}: Diagram): string | undefined {
  if (kind === 'plantuml') return /^[ \t]*title[ \t]+(\S.*)/m.exec(node.value)?.[1]
  if (!kind.startsWith('vega')) return undefined
  const {description, title} = JSON.parse(node.value)
  return [description, title, title?.text].find((name) => typeof name === 'string')
}

/** The kind of diagram, and its first labels. */
function summary({kind}: Diagram, svg: Element): string {
  const labels = new Set<string>()
  for (const text of elementsNamed(svg, 'text')) {
    eachHast(text, (node) => {
      if (node.type === 'text' && /\p{L}/u.test(node.value)) labels.add(node.value.trim())
    })
  }
  const name = kind === 'tikz' ? 'TikZ picture' : kinds[kind].name
  return labels.size > 0 ? `${name}: ${[...labels].slice(0, 12).join(', ')}` : name
}
