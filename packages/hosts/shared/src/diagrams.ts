import {
  coreRules,
  type Extension,
  isDrawn,
  platform,
  type Run,
  type Site,
  wait,
  walk
} from '@snekdown/core'
import {drawingFigure} from '@snekdown/prepare'
import type {Options} from '@snekdown/remark'

/** Draws diagrams as the command does. A document that has none loads nothing, and never waits. */
const diagrams: Extension = {
  name: 'diagrams',
  writers: {html: {snekDrawing: drawingFigure}},
  transform: (run) => ({
    *finish() {
      const sites: Site[] = []
      walk(run, [{code: (node, site) => void (isDrawn(run, node) && sites.push(site))}])
      if (sites[0]) yield* wait(draw(run, sites[0]))
    }
  })
}

/** The options with diagrams on, and with a host's own extensions before the user's. */
export function withDiagrams<Own extends Options>(options: Own, ...own: Extension[]): Own {
  return {...options, extensions: [...own, ...(options.extensions ?? []), diagrams]}
}

async function draw(run: Run, site: Site): Promise<void> {
  const library = await import('@snekdown/prepare/draw').catch((error: unknown) => {
    // The light package leaves this one to those who draw.
    if (!String(error).includes('hast-util-from-html')) throw error
    const reason = `To draw diagrams, run \`${platform.installCommand('hast-util-from-html')}\``
    run.report(coreRules['package-missing'], reason, site)
  })
  if (!library) return
  const cache = (await import('@snekdown/compiler/cache')).openCache(undefined)
  await library.drawDiagrams({run, cache})
  cache.close()
}
