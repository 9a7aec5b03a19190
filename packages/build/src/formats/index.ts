import {extname} from 'pathe'
import type {Renderer} from '../job.ts'

interface FormatEntry {
  /** The first is the one that a default output gets. */
  extensions: string[]
  load(): Promise<Renderer>
}

/** Each format's code loads only when it is asked for. */
export const formats = {
  html: {extensions: ['.html', '.htm'], load: async () => (await import('./html.ts')).renderHtml},
  slides: {extensions: ['.html'], load: async () => (await import('./slides.ts')).renderSlides},
  epub: {extensions: ['.epub'], load: async () => (await import('./epub.ts')).renderEpub},
  pdf: {extensions: ['.pdf'], load: async () => (await import('./pdf.ts')).renderPdf},
  md: {
    extensions: ['.md', '.markdown'],
    load: async () => (await import('./markdown.ts')).renderMarkdown
  }
} satisfies Record<string, FormatEntry>

export type Format = keyof typeof formats

export const formatNames = Object.keys(formats) as Format[]

export function formatOf(output: string | undefined): Format {
  const extension = extname(output ?? '').toLowerCase()
  return formatNames.find((name) => formats[name].extensions.includes(extension)) ?? 'html'
}
