import type {Passage} from '../search.ts'
import type {Words} from '../words.ts'
import {make} from './dom.ts'

/** What the build hands to the browser. The words come with this script, and the rest on demand. */
export interface SiteData {
  words: Words
  passages: Passage[]
  /** The HTML of each chapter's item in the sidebar. */
  chapters: string[]
  /** The HTML of each preview, after its key. */
  previews: [string, string][]
}

export const data = {} as SiteData
Object.assign(window, {snekdownSite: {data}})

const folder = new URL('.', (document.currentScript as HTMLScriptElement).src)
const started = new Map<string, Promise<unknown>>()

export async function load<Name extends keyof SiteData>(name: Name): Promise<SiteData[Name]> {
  await runScript(name)
  return data[name]
}

/** Run one of the site's scripts, unless it has run. */
export function runScript(name: string): Promise<unknown> {
  const running =
    started.get(name) ??
    new Promise((onload, reject) => {
      const onerror = (): void => {
        started.delete(name)
        reject(new Error(`Cannot load ${name}.js`))
      }
      document.head.append(make('script', {src: `${folder}${name}.js`, onload, onerror}))
    })
  started.set(name, running)
  return running
}
