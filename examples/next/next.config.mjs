import createMDX from '@next/mdx'
import withSnekdown from '@snekdown/remark/next'

const withMDX = createMDX({
  extension: /\.mdx?$/,
  options: {remarkPlugins: [['@snekdown/remark', {book: 'book.md', inline: {emoji: false}}]]}
})

export default withSnekdown(withMDX({pageExtensions: ['js', 'jsx', 'md', 'mdx']}))
