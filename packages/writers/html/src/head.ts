import type {PreparedDocument} from '@snekdown/prepare'
import {element} from '@snekdown/prepare'
import type {Element, Root} from 'hast'

/** `connect-src` is for the preview's script, which comes before the policy. No later one runs. */
const safePolicy =
  "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; connect-src 'self'; base-uri 'none'; form-action 'none'"

/** In safe mode, what forbids the browser to run or load anything. */
export function policyOf(document: PreparedDocument): Element[] {
  if (!document.isSafe) return []
  return [element('meta', {httpEquiv: ['Content-Security-Policy'], content: safePolicy})]
}

/** A page needs no script, unless it asks for MathJax. */
export async function scriptsOf(body: Root, document: PreparedDocument): Promise<Element[]> {
  const {isSafe, settings} = document
  if (isSafe || !settings.get('features.include_mathjax')) return []
  const {mathJaxScripts} = await import('./mathjax.ts')
  return mathJaxScripts(body, document)
}
