import manifest from '../package.json' with {type: 'json'}

/** A hash of the sources, put in by the bundler. */
declare const SNEKDOWN_BUILD: string | undefined

declare const SNEKDOWN_PACKAGE: string | undefined

/** The npm package that this code was bundled into. */
export const packageName: string =
  typeof SNEKDOWN_PACKAGE === 'string' ? SNEKDOWN_PACKAGE : 'remark-snekdown'

export const version: string = manifest.version

/** Changes whenever the code does. Unbundled code may change at any time, so there: each run. */
export const buildId = `${version}+${typeof SNEKDOWN_BUILD === 'string' ? SNEKDOWN_BUILD : performance.timeOrigin}`
