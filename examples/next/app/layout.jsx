import '@snekdown/remark/style.css'
import '@snekdown/remark/math-font.css'
import './page.css'

export const metadata = {title: 'The engine'}

export default function Layout({children}) {
  return (
    <html lang="en">
      <body>
        <header>
          <a href="/">MDX</a> · <a href="/plain">Markdown</a> · <a href="/idea">A book</a>
        </header>
        <main>{children}</main>
      </body>
    </html>
  )
}
