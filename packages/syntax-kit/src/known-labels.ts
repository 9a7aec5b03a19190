import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import type {Extension as Syntax, TokenizeContext} from 'micromark-util-types'

/** Makes the parser take link and footnote labels as defined, though their definitions stand elsewhere. */
export function knownLabels(labels: readonly string[], footnotes: readonly string[] = []): Syntax {
  const seeded = new WeakSet<object>()
  return {
    document: {
      null: {
        partial: true,
        tokenize(_effects, _ok, nok) {
          if (!seeded.has(this.parser)) {
            seeded.add(this.parser)
            for (const label of labels) this.parser.defined.push(label)
            const gfm = this.parser as {gfmFootnotes?: string[]}
            gfm.gfmFootnotes = [...(gfm.gfmFootnotes ?? []), ...footnotes]
          }
          return nok
        }
      }
    }
  }
}

export function isDefinedFootnote(context: TokenizeContext, label: string): boolean {
  // remark-footnotes, which some sites still use, keeps a list of its own.
  const {gfmFootnotes, footnotes} = context.parser as {
    gfmFootnotes?: string[]
    footnotes?: string[]
  }
  const identifier = normalizeIdentifier(label)
  return Boolean(gfmFootnotes?.includes(identifier) || footnotes?.includes(identifier))
}
