import type {Writer} from '@snekdown/compiler'
import {extname} from 'pathe'

interface FormatRow {
  /** The first is the one that a default output gets. A site, which is a folder, has none. */
  extensions: string[]
  /** Without a list of works, a citation has only a tooltip to show its source. */
  lacksTooltips?: true
  load(): Promise<Writer>
}

/** Each format's code loads only when it is asked for. */
export const formats = {
  html: {
    extensions: ['.html', '.htm'],
    load: async () => (await import('@snekdown/writer-html')).renderHtml
  },
  slides: {
    extensions: ['.html'],
    load: async () => (await import('@snekdown/writer-slides')).renderSlides
  },
  site: {
    extensions: [] as string[],
    load: async () => (await import('@snekdown/writer-site')).renderSite
  },
  epub: {
    extensions: ['.epub'],
    lacksTooltips: true,
    load: async () => (await import('@snekdown/writer-epub')).renderEpub
  },
  pdf: {
    extensions: ['.pdf'],
    lacksTooltips: true,
    load: async () => (await import('./pdf.ts')).renderPdf
  },
  typst: {
    extensions: ['.typ'],
    lacksTooltips: true,
    load: async () => (await import('@snekdown/writer-typst')).renderTypst
  },
  docx: {
    extensions: ['.docx'],
    lacksTooltips: true,
    load: async () => (await import('@snekdown/writer-pandoc/office')).renderDocx
  },
  odt: {
    extensions: ['.odt'],
    lacksTooltips: true,
    load: async () => (await import('@snekdown/writer-pandoc/office')).renderOdt
  },
  latex: {
    extensions: ['.tex'],
    load: async () => (await import('@snekdown/writer-pandoc/latex')).renderLatex
  },
  pandoc: {
    extensions: ['.json'],
    load: async () => (await import('@snekdown/writer-pandoc/json')).renderPandoc
  },
  md: {
    extensions: ['.md', '.markdown'],
    load: async () => (await import('@snekdown/writer-markdown')).renderMarkdown
  }
} satisfies Record<string, FormatRow>

export type Format = keyof typeof formats

export const formatNames = Object.keys(formats) as Format[]

export function formatOf(output: string | undefined): Format {
  const extension = extname(output ?? '').toLowerCase()
  return formatNames.find((name) => formats[name].extensions.includes(extension)) ?? 'html'
}
