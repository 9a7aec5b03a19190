// For the HTML extensions, with which `micromark()` works without a tree.
import type {CompileContext, HtmlExtension, Token, TokenType} from 'micromark-util-types'

/** Gives the HTML for a token's text, or nothing to show that text. */
export type ToHtml = (typed: string, context: CompileContext, token: Token) => string | undefined

export const showAsTyped: ToHtml = () => undefined

/** Writes each token whole, and nothing for those inside it. One in `blocks` is not in a paragraph. */
export function tokenHtml(
  inline: Partial<Record<TokenType, ToHtml>>,
  blocks: Partial<Record<TokenType, ToHtml>> = {}
): Required<HtmlExtension> {
  const extension: Required<HtmlExtension> = {enter: {}, exit: {}}
  for (const [type, toHtml] of Object.entries({...inline, ...blocks}) as [TokenType, ToHtml][]) {
    const isBlock = type in blocks
    extension.enter[type] = function () {
      if (isBlock) this.lineEndingIfNeeded()
      this.buffer()
    }
    extension.exit[type] = function (token) {
      this.resume()
      const typed = this.sliceSerialize(token)
      const html = toHtml(typed, this, token)
      if (html !== undefined) this.tag(html)
      else this.raw(isBlock ? `<p>${this.encode(typed)}</p>` : this.encode(typed))
    }
  }
  return extension
}
