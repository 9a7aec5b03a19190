import {defineCollection} from 'astro:content'
import {glob} from 'astro/loaders'

export const collections = {
  guide: defineCollection({loader: glob({base: 'src/guide', pattern: '*.{md,mdx}'})}),
  notes: defineCollection({loader: glob({base: 'src/notes', pattern: '*.{md,mdx}'})})
}
