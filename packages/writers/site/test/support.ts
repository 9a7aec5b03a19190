import {readdirSync} from 'node:fs'
import {join, relative} from 'node:path'
import {build} from '@snekdown/build'
import {parseHTML} from 'linkedom'
import {project} from '../../../../test/support/project.ts'

export const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>'

/** Builds `main.md` as a site. `again` builds it once more, and gives the messages. */
export async function site(source, files = {}, options = {}) {
  const folder = project({'main.md': source, ...files})
  const output = folder.path(options.output ?? '_site')
  const again = async () => (await build(folder.options({format: 'site', ...options}))).messages
  const messages = await again()
  const names = () =>
    readdirSync(output, {recursive: true, withFileTypes: true})
      .filter((item) => !item.isDirectory())
      .map((item) => relative(output, join(item.parentPath, item.name)).replaceAll('\\', '/'))
      .sort()
  const text = (name) => folder.read(join(options.output ?? '_site', name))
  const all = (name, selector) => [...parseHTML(text(name)).document.querySelectorAll(selector)]

  return {
    ...folder,
    again,
    names,
    text,
    all,
    messages: messages.map(({name, ruleId}) => `${name} ${ruleId}`),
    pages: () => names().filter((name) => /^[^/]*\.html$/.test(name)),
    links: (name, within = 'main') => all(name, `${within} a`).map((a) => a.getAttribute('href'))
  }
}

/** Pastes a query into the open search dialog, and waits for all its results. */
export async function search(page, query) {
  await paste(page, query)
  await page.waitForFunction(() => document.querySelector('[role=status]').textContent !== '…')
}

export const paste = (page, query) =>
  page.$eval(
    '.snek-search input',
    (input, value) => Object.assign(input, {value}).dispatchEvent(new Event('input')),
    query
  )

/** Presses Enter. `waitForNavigation` would end early, when the query is put into the history. */
export async function followFirst(page) {
  await page.evaluate(() => Object.assign(window, {isLeft: true}).isLeft)
  await page.keyboard.press('Enter')
  await page.waitForFunction(() => !window.isLeft && document.readyState === 'complete')
}
