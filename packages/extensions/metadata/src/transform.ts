import {addProperties, type Document, idsOf, type Steps} from '@snekdown/core'
import {flag, id} from './fields.ts'
import {readMetadata} from './read.ts'

const headingFields = {id, 'toc-hidden': flag}

export function applyHeadingMetadata(document: Document): Steps {
  return {
    prepare: {
      heading(node, place) {
        if (!node.metadata) return
        const values = readMetadata(document, node.metadata, headingFields, place)
        if (values.id) addProperties(node, {id: idsOf(document).claim(values.id, place)})
        if (values['toc-hidden']) node.data = {...node.data, snekHidden: true}
      }
    }
  }
}
