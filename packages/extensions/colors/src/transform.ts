import {type Document, didYouMean, inlineElement, type Site, type Steps, text} from '@snekdown/core'
import {fields, readMetadata} from '@snekdown/metadata/toolkit'
import {colorKeywords, isColor, size} from './css.ts'
import type {SnekSpan} from './nodes.ts'
import {rules} from './rules.ts'

const spanFields = {color: fields.text, size}

export function styleSpans(document: Document): Steps {
  return {
    prepare: {
      snekSpan(node, place) {
        const style = styleOf(node, place)
        if (style)
          return [{...inlineElement('span', {style}, node.children), position: node.position}]
        return [text(node.opener), ...node.children, ...(node.closed ? [text('§[]')] : [])]
      }
    }
  }

  function styleOf({metadata, opener}: SnekSpan, site: Site): string | undefined {
    const values = metadata
      ? readMetadata(document, metadata, spanFields, site)
      : {color: opener.slice(2, -1).trim()}

    if (values.color !== undefined && !isColor(values.color)) {
      const hint = didYouMean(values.color, colorKeywords)
      const reason = `\`${values.color}\` is not a colour${hint || '. Use a CSS name, hex, `rgb()` or `hsl()`'}`
      document.report(rules['color-invalid'], reason, site)
      return undefined
    }

    const declarations = [
      values.color && `color:${values.color}`,
      values.size && `font-size:${values.size}`
    ]
    return declarations.filter(Boolean).join(';')
  }
}
