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
