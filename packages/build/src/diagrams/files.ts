import {type Document, isUrl, run, splitUrl} from '@snekdown/core'

/** The path or URL that a diagram means by `target`. */
export function locate({loader}: Document, target: string, folders: readonly string[]): string {
  return isUrl(target) ? target : loader.locate(splitUrl(target)[0], folders)
}

/** A chart's data, as UTF-8 whatever the file was saved as. */
export async function readData(
  document: Document,
  url: string,
  folders: readonly string[]
): Promise<Uint8Array> {
  const {text} = await run(document.loader.loadText(locate(document, url, folders)))
  return new TextEncoder().encode(text)
}
