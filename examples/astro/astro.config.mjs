import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import snekdown from 'remark-snekdown/astro'

export default defineConfig({
  integrations: [mdx(), snekdown()]
})
