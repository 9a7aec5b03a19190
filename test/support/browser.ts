import {spawnSync} from 'node:child_process'
import {isAbsolute} from 'node:path'
import {pathToFileURL} from 'node:url'
import {findBrowser, launchBrowser} from '@snekdown/writer-chromium/toolkit'
import {afterAll, onTestFinished, test} from 'vitest'

/** As `test`, but skipped with the reason where `missing` names something. CI never skips. */
export function testNeeding(missing) {
  return (name, action, timeout = undefined) =>
    test(
      name,
      (context) => {
        const what = missing()
        if (what && process.env.CI === 'true') throw new Error(`This test needs ${what}`)
        if (what) context.skip(`needs ${what}`)
        return action(context)
      },
      timeout
    )
}

export const hasProgram = (name) => !spawnSync(name, ['-v'], {stdio: 'ignore'}).error

const missingBrowser = () => !findBrowser() && 'Chrome, Chromium or Edge (or SNEKDOWN_CHROME)'

export const browserTest = testNeeding(missingBrowser)

/** For a test that prints a PDF and reads it with poppler. */
export const pdfTest = testNeeding(
  () => missingBrowser() || (!hasProgram('pdftotext') && 'poppler-utils')
)

let running: ReturnType<typeof launchBrowser> | undefined

afterAll(async () => (await running)?.close())

/**
 * A tab that lasts until the current test ends; one browser serves a whole test file.
 * `target` is a URL, an absolute path or HTML. `errors` collects console errors and uncaught
 * exceptions, `dialogs` the text of each `alert`, and `requests` every URL but `data:` ones.
 * No name but `localhost` resolves.
 */
export async function openPage(target, {width = 1200, height = 900} = {}) {
  running ??= launchBrowser([
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1'
  ])
  const page = await (await running).browser.newPage()
  onTestFinished(() => page.close())

  const errors = []
  const dialogs = []
  const requests = []
  page.on('pageerror', (error) => errors.push(String(error)))
  page.on('console', (message) => {
    const isIcon = message.location().url?.endsWith('/favicon.ico')
    if (message.type() === 'error' && !isIcon) errors.push(message.text())
  })
  page.on('dialog', (dialog) => {
    dialogs.push(dialog.message())
    return dialog.dismiss()
  })
  page.on('request', (request) => {
    if (!request.url().startsWith('data:')) requests.push(request.url())
  })

  page.setDefaultTimeout(90_000)
  await page.setViewport({width, height})
  if (/^(?:https?|file):/.test(target)) await page.goto(target)
  else if (isAbsolute(target)) await page.goto(pathToFileURL(target).href)
  else await page.setContent(target)
  return {page, errors, dialogs, requests}
}
