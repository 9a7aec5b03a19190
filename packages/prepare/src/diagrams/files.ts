import {coreRules, isUrl, Problem, type Run, runTask, splitUrl} from '@snekdown/core'

/** The path or URL that a diagram means. Text from the network has its URL as its first folder. */
export function locate({loader}: Run, target: string, folders: readonly string[]): string {
  const [base = ''] = folders
  if (isUrl(target)) return target
  if (!isUrl(base)) return loader.locate(splitUrl(target)[0], folders)
  const url = URL.canParse(target, base) ? new URL(target, base).href : ''
  if (isUrl(url)) return url
  const reason = `Text from the network cannot use the local file \`${target}\``
  throw new Problem(coreRules['remote-forbidden'], reason)
}

/** A chart's data, as UTF-8 whatever the file was saved as. */
export async function readData(
  run: Run,
  url: string,
  folders: readonly string[]
): Promise<Uint8Array> {
  const {text} = await runTask(run.loader.loadText(locate(run, url, folders)))
  return new TextEncoder().encode(text)
}
