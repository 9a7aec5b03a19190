import {fileURLToPath} from 'node:url'
import {buildId} from '@snekdown/core'
import {replaceLoader} from '@snekdown/host-shared'
import type {LoaderOptions} from './loader.ts'
import type {Routing} from './urls.ts'

/** The parts of Next's configuration in which `@next/mdx` puts its loader. */
interface Bundlers {
  webpack?: ((config: unknown, context: unknown) => {module?: {rules?: unknown}}) | null
  turbopack?: {rules?: unknown}
}

const ourLoader = fileURLToPath(new URL('next-loader.js', import.meta.url))

/**
 * Make Next rebuild a page when a file that it imports changes, and show Snekdown's warnings.
 * Wrap it around the result of `@next/mdx`: `withSnekdown(withMDX(config))`.
 */
export default function withSnekdown<Config extends object>(config: Config): Config {
  const {webpack, turbopack} = config as Bundlers
  if (!webpack) throw wrongOrder()

  const {basePath = '', trailingSlash = false} = config as Partial<Routing>
  const routing = {basePath, trailingSlash}

  const wrapped: Bundlers = {
    webpack(...parameters) {
      const result = webpack(...parameters)
      if (result.module) result.module.rules = withOurLoader(result.module.rules, routing)
      return result
    }
  }
  // `@next/mdx` adds its rule only when Turbopack runs.
  if (process.env.TURBOPACK) {
    wrapped.turbopack = {...turbopack, rules: withOurLoader(turbopack?.rules, routing)}
  }
  return {...config, ...wrapped}
}

/** Put our loader around the MDX loader, wherever that stands among a bundler's rules. */
function withOurLoader(rules: unknown, routing: Routing): unknown {
  const replaced = replaceLoader(rules, /mdx-js-loader|@mdx-js[\\/]loader/, (inner) => {
    const options: LoaderOptions = {...inner, routing, buildId}
    return {loader: ourLoader, options}
  })
  if (replaced === rules) throw wrongOrder()
  return replaced
}

function wrongOrder(): Error {
  return new Error(
    'remark-snekdown/next found no MDX loader. Write `withSnekdown(withMDX(config))`, and leave `experimental.mdxRs` off: it runs no remark plugins'
  )
}
