import {expect} from 'vitest'
import {textOf} from './site.ts'

/** Changes each kind of input of an example site, and sees every open tab follow by itself. */
export async function expectTabsToFollowEdits(site, parts, server, tabs) {
  async function expectEverywhere(text) {
    for (const {page} of tabs) {
      await page.bringToFront()
      await expect.poll(() => textOf(page)).toContain(text)
    }
    await settled()
  }
  // A tab that is still loading cannot hear of the next edit.
  const settled = () => Promise.all(tabs.map(({page}) => page.waitForNetworkIdle({idleTime: 1500})))

  await settled()
  site.edit(`${parts}/engine.md`, 'never finished', 'an edited import')
  await expectEverywhere('an edited import')
  site.edit('Glossary.toml', 'general-purpose', 'an edited term')
  await expectEverywhere('an edited term')
  site.edit('Bibliography.toml', 'Scientific Memoirs', 'an edited entry')
  await expectEverywhere('an edited entry')

  site.edit(`${parts}/back.md`, '## Sources', 'a pattern\n\n<[*.more][optional]')
  await expectEverywhere('a pattern')
  site.add(`${parts}/1.more`, 'a new match')
  await expectEverywhere('a new match')

  // Last, because Next reloads its tabs after an error, and one may miss an edit meanwhile.
  site.edit(`${parts}/back.md`, 'a pattern', '<[later.md]')
  await expect.poll(server.output).toContain(`${parts}/back.md:5:1: Cannot find \`later.md\``)
  await settled()
  site.add(`${parts}/later.md`, 'a file that was missing')
  await expectEverywhere('a file that was missing')
}
