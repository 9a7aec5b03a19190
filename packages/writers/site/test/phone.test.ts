import sharp from 'sharp'
import {expect} from 'vitest'
import {eachBrowserTest} from '../../../../test/support/browser.ts'
import {site} from './support.ts'

const {raw} = String
const phone = {width: 375, height: 700}
const tex = (source) => `$$$[tex]\n${source}\n$$$`

eachBrowserTest('a shadow shows at each edge past which a formula goes on', async (openPage) => {
  const built = await site([raw`x \hspace{60em} y`, 'x'].map(tex).join('\n\n'))
  const {page} = await openPage(built.path('_site/index.html'), phone)
  const [wide, narrow] = await page.$$('.snek-scroll')
  const shadows = async (box, left) => {
    await box.evaluate((element, at) => {
      element.firstChild.style.opacity = 0
      element.scrollLeft = at
      return new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
    }, left)
    const picture = sharp(await box.screenshot({captureBeyondViewport: false}))
    const {data, info} = await picture.greyscale().raw().toBuffer({resolveWithObject: true})
    const row = Math.floor(info.height / 3) * info.width
    return [2, info.width - 3].map((column) => data[row + column] < 235)
  }
  expect(await shadows(wide, 0)).toEqual([false, true])
  expect(await shadows(wide, 300)).toEqual([true, true])
  expect(await shadows(wide, 9000)).toEqual([true, false])
  expect(await shadows(narrow, 0)).toEqual([false, false])
})

eachBrowserTest('a tap beside the open sidebar only closes it', async (openPage) => {
  const built = await site(`# One\n\n[${'A long link. '.repeat(60)}](#two)\n\n# Two`)
  const {page} = await openPage(built.path('_site/index.html'), phone)
  await page.evaluate(() =>
    addEventListener('click', (event) => {
      if (event.target.closest('main a')) event.preventDefault()
      window.clicked = event.target.localName
    })
  )
  const tap = async () => {
    await page.evaluate(() => delete window.clicked)
    await page.touchscreen.tap(335, 200)
    return (await page.waitForFunction(() => window.clicked)).jsonValue()
  }
  await page.click('.snek-menu')
  expect(await tap()).not.toBe('a')
  expect(await page.$(':popover-open')).toBeNull()
  await page.waitForFunction(() => document.elementFromPoint(335, 200).closest('main'))
})

eachBrowserTest('numbers are whole and on one line, and relations are spaced', async (openPage) => {
  const relations = ['=', raw`\sim`, '{=}', raw`\mbox{iff}`]
  const source = [
    tex(raw`\begin{align} a &= b \label{a} \\ c &= d \label{b} \end{align}`),
    tex(
      raw`\begin{eqnarray} ${relations.map((sign) => `p & ${sign} & q`).join('\\\\')} \end{eqnarray}`
    ),
    `${'|Head'.repeat(6)}|\n${'|-'.repeat(6)}|\n${'|3.6 × 10^−8^|3.6 × 10⁻⁸|1.6 ± 0.2 ms'.repeat(2)}|`
  ]
  const built = await site(source.join('\n\n'))
  const {page} = await openPage(built.path('_site/index.html'), phone)
  const seen = await page.evaluate(() => {
    const all = (selector, read) => [...document.querySelectorAll(selector)].map(read)
    const boxOf = (node) => {
      const range = new Range()
      range.selectNodeContents(node)
      return range.getBoundingClientRect()
    }
    const rows = document.querySelectorAll('mtable')[1].children
    return {
      room: all(
        '.snek-equation-number',
        (number) =>
          number.closest('.snek-scroll').getBoundingClientRect().right - boxOf(number).right
      ),
      heights: all('td', (cell) => boxOf(cell).height),
      gaps: [...rows].map((row) => {
        const tokens = [...row.querySelectorAll('mi, mo, mtext')].filter((at) => at.textContent)
        const [p, sign, q] = tokens.map((token) => boxOf(token.firstChild))
        return (q.left - p.right - sign.width) / 2
      })
    }
  })
  expect(seen.room.map((room) => room >= 0)).toEqual([true, true])
  expect(Math.max(...seen.heights)).toBeLessThan(28)
  expect(seen.gaps).toHaveLength(4)
  expect(seen.gaps.filter((gap) => gap < 3)).toEqual([])
})
