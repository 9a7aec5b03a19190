import type {Run} from '@snekdown/core'
import type {Writer} from '@snekdown/prepare'
import {extname} from 'pathe'

interface FormatRow {
  /** The first is the one that a default output gets. A site, which is a folder, has none. */
  extensions: string[]
  /** A reader's browser runs its scripts, which may reveal what is hidden. */
  isWebPage?: true
  load(run: Run): Promise<Writer>
}

/** Each format's code loads only when it is asked for. */
export const formats = {
  html: {
    extensions: ['.html', '.htm'],
    isWebPage: true,
    load: async () => (await import('@snekdown/writer-html')).html
  },
  slides: {
    extensions: ['.html'],
    isWebPage: true,
    load: async () => (await import('@snekdown/writer-slides')).slides
  },
  site: {
    extensions: [] as string[],
    isWebPage: true,
    load: async () => (await import('@snekdown/writer-site')).site
  },
  epub: {
    extensions: ['.epub'],
    load: async () => (await import('@snekdown/writer-epub')).epub
  },
  pdf: {
    extensions: ['.pdf'],
    load: async (run) => (await import('./pdf.ts')).choosePdfWriter(run)
  },
  typst: {
    extensions: ['.typ'],
    load: async () => (await import('@snekdown/writer-typst')).typst
  },
  docx: {
    extensions: ['.docx'],
    load: async () => (await import('@snekdown/writer-docx')).docx
  },
  odt: {
    extensions: ['.odt'],
    load: async () => (await import('@snekdown/writer-pandoc/odt')).odt
  },
  latex: {
    extensions: ['.tex'],
    load: async () => (await import('@snekdown/writer-latex')).latex
  },
  pandoc: {
    extensions: ['.json'],
    load: async () => (await import('@snekdown/writer-pandoc/json')).pandocJson
  },
  md: {
    extensions: ['.md', '.markdown'],
    load: async () => (await import('@snekdown/writer-markdown')).markdown
  }
} satisfies Record<string, FormatRow>

export type Format = keyof typeof formats

export const formatNames = Object.keys(formats) as Format[]

export function formatOf(output: string | undefined): Format {
  const extension = extname(output ?? '').toLowerCase()
  return formatNames.find((name) => formats[name].extensions.includes(extension)) ?? 'html'
}
