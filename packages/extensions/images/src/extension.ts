import {defineExtension, type Extension, flag, type OptionShape} from '@snekdown/core'
import {imageMetadata} from '@snekdown/metadata/toolkit'
import {fromMarkdown} from './from-markdown.ts'
import {syntax} from './syntax.ts'
import {toHast} from './to-hast.ts'
import {toMarkdown} from './to-markdown.ts'
import {renderImages} from './transform.ts'

export interface ImagesOptions {
  /** A described image that is alone in its paragraph gets a caption. @default true */
  figures?: boolean | undefined
}

export const imagesOptions: OptionShape<ImagesOptions> = {figures: flag}

export function imagesExtension({figures = true}: ImagesOptions = {}): Extension {
  return defineExtension({
    name: 'images',
    requires: [imageMetadata],
    writers: {html: toHast},

    syntax,
    fromMarkdown,
    toMarkdown,
    transform: (run) => renderImages(run, figures),
    reuse: {prose: {}}
  })
}
