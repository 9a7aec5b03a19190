// Our handlers get the host's handler that they extend. Importing `defaultHandlers` instead would put
// all of mdast-util-to-markdown into a bundle that only makes HTML.
import type {Handlers, Options} from 'mdast-util-to-markdown'

declare module 'mdast-util-to-markdown' {
  interface Options {
    /** Handlers made of the ones that they replace. Snekdown's plugins and layers apply it. */
    snekdownWrap?: ((inner: Handlers) => Partial<Handlers>) | undefined
  }
}

/** The handlers that `extensions` put around `inner`. */
export function wrapHandlers(extensions: readonly Options[], inner: Handlers): Partial<Handlers> {
  const wrapped: Partial<Handlers> = {}
  for (const {extensions: nested, snekdownWrap} of extensions) {
    if (nested) Object.assign(wrapped, wrapHandlers(nested, {...inner, ...wrapped}))
    Object.assign(wrapped, snekdownWrap?.({...inner, ...wrapped}))
  }
  return wrapped
}
