import {outputPlanOf, type Run} from '@snekdown/core'

/** Pandoc's and Quarto's names for each of our formats. Pandoc's tree is the way to LaTeX. */
const names: Record<string, string[]> = {
  html: ['html', 'html4', 'html5', 'html:js'],
  site: ['html', 'html4', 'html5', 'html:js'],
  slides: ['html', 'html:js', 'revealjs'],
  epub: ['html', 'epub', 'epub2', 'epub3'],
  md: ['markdown', 'md', 'gfm', 'commonmark'],
  latex: ['latex', 'pdf'],
  pandoc: ['latex', 'pdf']
}

/** The format that a build makes. A host makes HTML. */
export function targetOf(run: Run): string {
  return outputPlanOf(run).target ?? 'html'
}

/** Whether the output is what Quarto calls `name`, as in `when-format="pdf"`. */
export function isTarget(run: Run, name: string): boolean {
  const target = targetOf(run)
  if (target !== 'pdf') return (names[target] ?? [target]).includes(name)
  return ['pdf', 'latex', run.settings.get('pdf.engine')].includes(name)
}

export function hasPages(run: Run): boolean {
  return ['pdf', 'typst', 'latex', 'docx', 'odt'].includes(targetOf(run))
}

/** Whether the output is read in a browser, where things can be opened and played. */
export function isWebPage(run: Run): boolean {
  return isTarget(run, 'html:js')
}

/** Whether the output can hold raw HTML. */
export function takesHtml(run: Run): boolean {
  const target = targetOf(run)
  if (target === 'pdf') return run.settings.get('pdf.engine') !== 'typst'
  return Object.hasOwn(names, target) && target !== 'latex'
}

/** Whether the output can hold raw TeX. */
export function takesTex(run: Run): boolean {
  return names[targetOf(run)]?.includes('latex') ?? false
}

/** Whether the output stands in for the PDF that LaTeX would make. */
export function isTypeset(run: Run): boolean {
  return ['pdf', 'typst'].includes(targetOf(run))
}
