import {reasonOf, siteOf} from '@snekdown/core'
import type {SnekRaw} from '@snekdown/model'
import {reportBareTex} from '@snekdown/prepare'
import type {Context} from '../context.ts'
import {rules} from '../rules.ts'
import type {Xml} from '../xml.ts'

export function snekRaw(node: SnekRaw, context: Context): Xml[] {
  const site = siteOf(node) ?? context.site
  if (context.copy) return []
  if (node.format === 'tex') reportBareTex(context.document, site)
  if (node.format !== 'openxml') return []
  context.rawSites.push(site)
  return [{type: 'raw', value: node.value}]
}

/** One piece may open what another closes, so only the whole can be checked. */
export async function checkRawXml(
  parts: readonly string[],
  {rawSites, document}: Context
): Promise<void> {
  if (rawSites.length === 0) return
  const {fromXml} = await import('xast-util-from-xml')
  try {
    for (const xml of parts) fromXml(xml)
  } catch (error) {
    const cause = reasonOf((error as Error).cause ?? error).replace(/ \(line.*/s, '')
    const reason = `Word could not open the file, since this raw XML or a later piece is not well formed: ${cause}`
    document.report(rules['docx-raw-invalid'], reason, rawSites[0])
  }
}
