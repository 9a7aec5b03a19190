// Pictures of the charts that a cell has stored for a reader's browser.
import type {Job} from '@snekdown/compiler'
import {type Chart, coreRules, Problem, type Site, walk} from '@snekdown/core'
import type {SnekGroup} from '@snekdown/model'
import type {BlockContent, Parents} from 'mdast'
import {drawOrRecall} from '../diagrams/draw.ts'
import {drawingOf} from '../diagrams/figure.ts'
import {installedStamp} from '../diagrams/kinds.ts'
import {DiagramError} from '../diagrams/protocol.ts'
import {DrawingThread} from '../diagrams/thread.ts'
import {rememberDrawing} from '../remember.ts'
import {Camera} from './camera.ts'
import {failure, NetworkNeeded} from './failure.ts'
import {readLibrary} from './libraries.ts'
import {pageFor} from './page.ts'
import type {Picture} from './picture.ts'

interface Found {
  chart: Chart
  node: SnekGroup
  parent: Parents
  index: number
  site: Site
}

/** Put pictures in the place of the gaps that stand for charts. A gap that stays is reported. */
export async function drawCharts(job: Job): Promise<void> {
  const {run} = job
  const found: Found[] = []
  walk(run, [
    {
      snekGroup(node, {source, position, parent, index}) {
        const chart = node.data?.snekChart
        // A check starts no browser.
        if (chart && !(job.isCheck && chart.type === 'page'))
          found.push({chart, node, parent, index, site: {source, position}})
      }
    }
  ])

  const camera = new Camera(run)
  const thread = new DrawingThread(run.limits)
  try {
    for (const [count, each] of found.entries()) {
      const {parent, index, node, site} = each
      try {
        parent.children[index] = {...(await draw(each, count)), position: node.position}
      } catch (error) {
        if (!(error instanceof Problem || error instanceof DiagramError)) throw error
        const reason = `This chart is left as a gap. ${error.message}`
        run.report(coreRules['output-interactive'], reason, site)
      }
    }
  } finally {
    thread.close()
    await camera.close()
  }

  async function draw({chart, node, site}: Found, count: number): Promise<BlockContent> {
    const alt = node.data?.snekAlt
    if (chart.type === 'page') {
      const {url, width} = await takeOrRecall(job, camera, chart)
      const {position} = node
      return {type: 'paragraph', children: [{type: 'image', url, alt: alt ?? '', width, position}]}
    }
    const code = {type: 'code' as const, value: chart.source, data: {snekAlt: alt}}
    const diagram = {kind: chart.type, node: code, folders: run.foldersFor(site.source)}
    const svg = await drawOrRecall(job, thread, diagram, chart.source, installedStamp(chart.type))
    return drawingOf(run, diagram, svg, `snek-chart-${count + 1}`)
  }
}

/** Why a page gave no picture. */
interface Failed {
  reason: string
  isLasting: boolean
}

/**
 * That a chart needs the network is cached too, so a book of maps starts no browser again. Any
 * other failure may be the machine's, so only `watch` remembers it.
 */
async function takeOrRecall(
  {run, cache}: Job,
  camera: Camera,
  {html, libraries}: Chart & {type: 'page'}
): Promise<Picture> {
  const page = pageFor(html)
  const toFailed = (error: unknown): Failed => {
    if (!(error instanceof Problem)) throw error
    return {reason: error.message, isLasting: error instanceof NetworkNeeded}
  }
  const json = await rememberDrawing(
    cache,
    ['chart', page],
    async (url) => readLibrary(run, url, libraries),
    async (read) => {
      await camera.start()
      return JSON.stringify(await camera.take(page, read).catch(toFailed))
    },
    (made) => JSON.parse(made).isLasting !== false
  )
  const outcome: Picture | Failed = JSON.parse(json)
  if ('reason' in outcome) throw failure(outcome.reason)
  return outcome
}
