import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {Problem, reasonOf} from '@snekdown/core'
import type {Browser} from 'puppeteer-core'
import {onExit} from 'signal-exit'
import {rules} from '../rules.ts'
import {findBrowser} from './find-browser.ts'

export interface RunningBrowser {
  browser: Browser
  /** End the browser and remove its files. That also happens when this process ends. */
  close(): Promise<void>
}

const quietFlags = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--no-pings',
  // Hinting is for screens, and spaces letters unevenly on paper.
  '--font-render-hinting=none'
]

/** Start the machine's browser without a window. Throws a `Problem` if that cannot be done. */
export async function launchBrowser(flags: readonly string[] = []): Promise<RunningBrowser> {
  const executablePath = findBrowser()
  if (!executablePath) throw missingBrowser()
  const {launch} = await import('puppeteer-core')

  const folder = mkdtempSync(join(tmpdir(), 'snekdown-'))
  const life = new AbortController()
  const end = (): void => {
    life.abort()
    rmSync(folder, {recursive: true, force: true, maxRetries: 10, retryDelay: 20})
  }
  const forget = onExit(end)

  try {
    const browser = await launch({
      executablePath,
      // Chromium's sandbox refuses to start as root.
      args: [...quietFlags, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), ...flags],
      // A pipe opens no port, and ends the browser even if this process is killed outright.
      pipe: true,
      userDataDir: join(folder, 'profile'),
      env: {...process.env, TMPDIR: folder},
      signal: life.signal,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
      timeout: 90_000,
      protocolTimeout: 600_000
    })
    return {
      browser,
      async close() {
        await browser.close().catch(() => undefined)
        forget()
        end()
      }
    }
  } catch (error) {
    forget()
    end()
    throw new Problem(
      rules['browser-failed'],
      `Cannot start \`${executablePath}\`: ${reasonOf(error).split('\n')[0]}. Set \`SNEKDOWN_CHROME\` to a Chrome, Chromium or Edge that works`
    )
  }
}

function missingBrowser(): Problem {
  const chosen = process.env.SNEKDOWN_CHROME
  return new Problem(
    rules['browser-missing'],
    chosen
      ? `\`SNEKDOWN_CHROME\` is \`${chosen}\`, which is no program. Set it to the path of Chrome, Chromium or Edge`
      : 'A PDF needs a browser. Install Chrome, Chromium or Edge, or set `SNEKDOWN_CHROME` to its path'
  )
}
