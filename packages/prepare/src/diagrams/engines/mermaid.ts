import {DiagramError, type Engine} from '../protocol.ts'

const unknownMarkup =
  /(?<!<)<\/?(?:code|tt|kbd|span|font|small|big|div|center)(?: [^<>\n]*)?>|\bfa[bsr]?:fa-[\w-]+ /g

/** Older versions read each label as HTML and Markdown. This one would show some of that as text. */
function updated(text: string): string {
  const bare = text.replace(unknownMarkup, '')
  const isFlowchart = /^[ \t]*(?:flowchart|graph)\b/m.test(text)
  return isFlowchart ? bare.replace(/\*\*(?!\s)([^*\n]+)(?<!\s)\*\*/g, '<b>$1</b>') : bare
}

export async function loadMermaid(): Promise<Engine> {
  const {createMermaid, MermaidError} = await import('mermaid')
  // A site may have an older version for its own use, and that one needs a browser.
  if (!createMermaid) throw new DiagramError('it needs version 13 of the package `mermaid`')
  const mermaid = createMermaid()
  mermaid.initialize({
    deterministic: true,
    // It has no window to measure, and would be too wide to read on a page.
    gantt: {useWidth: 700},
    // Only browsers know CSS's variables, and a shadow turns its shape into pixels in a PDF.
    output: {cssVariables: false},
    themeVariables: {dropShadow: 'none'}
  })

  return async (text) => {
    try {
      const {svg, width, height} = await mermaid.render('diagram', updated(text))
      // It would take the whole width, and a page needs its natural size.
      return svg.replace(/<svg[^>]*/, (tag) => {
        const unsized = tag.replace(/ (?:width|height)="[^"]*"|max-width:[^;"]*;?/g, '')
        return `${unsized} width="${width}" height="${height}"`
      })
    } catch (error) {
      if (!(error instanceof MermaidError)) throw error
      throw new DiagramError(error.shortMessage ?? error.message, error.line)
    }
  }
}
