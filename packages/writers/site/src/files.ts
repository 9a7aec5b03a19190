import {siteFilesFolder} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import type {SiteData} from './browser/data.ts'

/** Have a file written into the site. Returns its URL from a page. */
export function addFile(
  document: PreparedDocument,
  name: string,
  content: string | Uint8Array
): string {
  document.addFile(`${siteFilesFolder}/${name}`, content)
  return `${siteFilesFolder}/${name.split('/').map(encodeSegment).join('/')}`
}

/** Data goes into a script, since a page that was opened from the disk may not fetch a file. */
export function addData<Name extends keyof SiteData>(
  document: PreparedDocument,
  name: Name,
  data: SiteData[Name]
): void {
  addFile(document, `${name}.js`, dataScript(name, data))
}

export function dataScript<Name extends keyof SiteData>(name: Name, data: SiteData[Name]): string {
  return `snekdownSite.data['${name}'] = JSON.parse(${JSON.stringify(JSON.stringify(data))})\n`
}

/** Also fit for `url()` in CSS. */
function encodeSegment(name: string): string {
  return encodeURIComponent(name.toWellFormed()).replace(
    /[()']/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`
  )
}
