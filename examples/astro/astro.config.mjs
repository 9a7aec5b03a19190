import mdx from '@astrojs/mdx'
import snekdown from '@snekdown/remark/astro'
import {defineConfig} from 'astro/config'

export default defineConfig({
  integrations: [mdx(), snekdown({book: 'book.md', components: {snekCite: 'Cite'}})]
})
