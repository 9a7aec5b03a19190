export default {
  title: 'The Analytical Engine',
  url: 'https://example.org',
  baseUrl: '/engine/',
  onBrokenAnchors: 'throw',
  future: {v4: true},
  presets: [['classic', {docs: {routeBasePath: '/'}, blog: false}]],
  plugins: [['@snekdown/remark/docusaurus', {book: 'book.md'}]],
  themeConfig: {
    navbar: {title: 'The Analytical Engine'},
    colorMode: {respectPrefersColorScheme: true}
  }
}
