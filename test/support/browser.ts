import {spawnSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import {delimiter, isAbsolute, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {findBrowser, launchBrowser} from '@snekdown/prepare/chromium'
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

const findFirefox = () =>
  process.env.SNEKDOWN_FIREFOX ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => [join(folder, 'firefox-esr'), join(folder, 'firefox')])
    .find(existsSync)

const firefoxTest = testNeeding(() => !findFirefox() && 'Firefox (or SNEKDOWN_FIREFOX)')

/** Runs a test in Chromium and in Firefox. `action` gets that browser's `openPage`, and its name. */
export function eachBrowserTest(name, action, timeout = undefined) {
  const inBrowser = (browser) => () =>
    action((target, options) => openPage(target, {...options, browser}), browser)
  browserTest(`${name} (Chromium)`, inBrowser('chromium'), timeout)
  firefoxTest(`${name} (Firefox)`, inBrowser('firefox'), timeout)
}

/** Neither looks up a name, or asks for updates. */
const launchers = {
  chromium: (dark) =>
    launchBrowser([
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
      ...(dark ? ['--blink-settings=preferredColorScheme=0'] : [])
    ]),
  async firefox(dark) {
    const {launch} = await import('puppeteer-core')
    const browser = await launch({
      browser: 'firefox',
      executablePath: findFirefox(),
      timeout: 90_000,
      extraPrefsFirefox: {
        'app.normandy.enabled': false,
        'app.update.auto': false,
        'extensions.systemAddon.update.enabled': false,
        'layout.css.prefers-color-scheme.content-override': dark ? 0 : 1,
        'network.captive-portal-service.enabled': false,
        'network.connectivity-service.enabled': false,
        'network.dns.disabled': true,
        'network.proxy.type': 0,
        'network.trr.mode': 5,
        // Puppeteer lets files read each other, which a reader's Firefox does not.
        'security.fileuri.strict_origin_policy': true
      }
    })
    return {browser, close: () => browser.close()}
  }
}

const running = {}

afterAll(() => Promise.all(Object.values(running).map(async (each) => (await each).close())))

/**
 * A tab that lasts until the current test ends; one browser serves a whole test file.
 * `target` is a URL, an absolute path or HTML. `errors` collects console errors and uncaught
 * exceptions, `dialogs` the text of each `alert`, and `requests` every URL but `data:` ones.
 * With `dark`, the reader's system prefers dark pages.
 */
export async function openPage(target, options = {}) {
  const {width = 1200, height = 900, browser = 'chromium', dark = false} = options
  const key = `${browser} ${dark}`
  running[key] ??= launchers[browser](dark)
  const page = await (await running[key]).browser.newPage()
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
