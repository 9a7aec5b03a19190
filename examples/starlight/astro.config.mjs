import starlight from '@astrojs/starlight'
import snekdown from '@snekdown/remark/astro'
import {defineConfig} from 'astro/config'

export default defineConfig({
  base: '/engine',
  integrations: [
    snekdown({book: 'book.md'}),
    starlight({
      title: 'The Analytical Engine',
      sidebar: ['index', 'mill', 'punched-cards', 'sources']
    })
  ]
})
