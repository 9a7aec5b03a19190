import {platform, type Run, type Site} from '@snekdown/core'
import {rules} from '@snekdown/dialect-shared'

/** The first name that is known, for the loader. Nothing stands for UTF-8, which it checks. */
export function chooseEncoding(
  names: readonly (string | undefined)[],
  run: Run,
  site: Site
): string | undefined {
  for (const name of names) {
    if (name === undefined) continue
    const bare = name.toLowerCase().replace(/[-_ ]/g, '')
    if (/^u(?:tf)?8(?:sig)?$/.test(bare)) return undefined
    if (platform.knowsEncoding(name)) return name
    const reason = `Unknown encoding \`${name}\`, so the default is used`
    run.report(rules['include-encoding'], reason, site)
  }
  return undefined
}
