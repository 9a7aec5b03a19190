import {limitProblem, Problem, type Run, reasonOf} from '@snekdown/core'
import type {HTTPRequest, Page} from 'puppeteer-core'
import {findBrowser} from '../chromium/find-browser.ts'
import {launchBrowser, type RunningBrowser} from '../chromium/launch.ts'
import {mediaTypeOf} from '../chromium/media-type.ts'
import {loadOffline, offlineFlags, origin} from '../chromium/offline.ts'
import type {ReadFile} from '../diagrams/protocol.ts'
import {failure, NetworkNeeded} from './failure.ts'
import {finishWork, measure, watchWork} from './in-page.ts'
import {mostHeight, pageWidth} from './page.ts'
import {density, type Picture, pictureOf} from './picture.ts'

/** Without these, a chart only has other letters. */
const dispensable = new Set(['font', 'stylesheet'])

/** Takes pictures of pages in one browser, which starts when the first is asked for. */
export class Camera {
  readonly #run: Run
  #running: Promise<RunningBrowser> | undefined

  constructor(run: Run) {
    this.#run = run
  }

  /** Throws a `Problem` if there is no browser to be had. */
  async start(): Promise<RunningBrowser> {
    if (this.#run.options.programs === false)
      throw failure('No browser is run, as `programs` is off')
    if (!this.#running && !findBrowser())
      throw failure('A browser would draw it: install Chrome, Chromium or Edge')
    this.#running ??= launchBrowser([...offlineFlags, '--hide-scrollbars'])
    return this.#running
  }

  /** The page once it is finished. It gets no file but from `read`. Throws a `Problem`. */
  async take(html: string, read: ReadFile): Promise<Picture> {
    const {limits} = this.#run
    const {browser} = await this.start()

    let timer: NodeJS.Timeout | undefined
    // A context of its own shares nothing with other charts, and closing it ends any script.
    const opening = browser.createBrowserContext({downloadBehavior: {policy: 'deny'}})
    try {
      const page = await (await opening).newPage()
      return await new Promise<Picture>((resolve, reject) => {
        const overdue = limitProblem(limits, 'chartSeconds')
        timer = setTimeout(reject, Math.min(limits.chartSeconds * 1000, 2 ** 31 - 1), overdue)
        open(page, html, read, reject)
          .then(() => finishedPicture(page))
          .then(resolve, reject)
      })
    } catch (error) {
      if (error instanceof Problem) throw error
      throw failure(`Drawing it failed: ${reasonOf(error).split('\n')[0]?.slice(0, 200)}`)
    } finally {
      clearTimeout(timer)
      await opening.then((context) => context.close()).catch(() => undefined)
    }
  }

  async close(): Promise<void> {
    const running = await this.#running?.catch(() => undefined)
    await running?.close()
  }
}

/** Load the page. Whatever would make its picture wrong goes to `fail`. */
async function open(
  page: Page,
  html: string,
  read: ReadFile,
  fail: (error: unknown) => void
): Promise<void> {
  async function answer(request: HTTPRequest): Promise<void> {
    const url = request.url()
    try {
      const body = await read(url)
      await request.respond({contentType: mediaTypeOf(new URL(url).pathname), body})
    } catch (error) {
      if (!dispensable.has(request.resourceType())) fail(error)
      await request.abort('aborted')
    }
  }

  page.on('pageerror', fail).on('error', fail)
  const session = await page.createCDPSession()
  session.on('Network.webSocketCreated', ({url}) => fail(new NetworkNeeded(url)))
  await session.send('Network.enable')
  await page.setViewport({width: pageWidth, height: 600, deviceScaleFactor: density})
  await page.evaluateOnNewDocument(watchWork)
  await loadOffline(page, {address: `${origin}/`, html, answer, timeout: 0})
}

/** A page is finished when it has no work left, or when its work no longer changes what it shows. */
async function finishedPicture(page: Page): Promise<Picture> {
  let last: Buffer | undefined
  let requests = 0
  page.on('request', () => requests++)
  for (;;) {
    const before = requests
    await page.waitForNetworkIdle({idleTime: 0, timeout: 0})
    const isIdle = await page.evaluate(finishWork)
    const {width, height} = await page.evaluate(measure)
    if (Math.max(width, height) > mostHeight) throw failure('It is too large for a page')
    const clip = {x: 0, y: 0, width, height}
    const shot = Buffer.from(await page.screenshot({clip, optimizeForSpeed: true}))
    // The reply to a request may start more work.
    if (requests > before) continue
    const isStill = last?.equals(shot)
    const picture = isIdle || isStill ? await pictureOf(shot) : undefined
    if (picture) return picture
    if (isIdle && isStill) throw failure('It came out blank')
    last = shot
  }
}
