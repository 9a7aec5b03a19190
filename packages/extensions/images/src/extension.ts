import type {Extension} from '@snekdown/core'
import {imageMetadata} from '@snekdown/metadata/toolkit'
import {fromMarkdown} from './from-markdown.ts'
import {syntax} from './syntax.ts'
import {toMarkdown} from './to-markdown.ts'
import {renderImages} from './transform.ts'

export interface ImagesOptions {
  /** A described image that is alone in its paragraph gets a caption. @default true */
  figures?: boolean | undefined
}

export function images({figures = true}: ImagesOptions = {}): Extension {
  return {
    name: 'images',
    requires: [imageMetadata],
    syntax,
    fromMarkdown,
    toMarkdown,
    transform: (document) => renderImages(document, figures)
  }
}
