import {definePlugin, type SnekdownPlugin} from '@snekdown/core'
import {type ImagesOptions, images} from './extension.ts'

export type {ImagesOptions} from './extension.ts'

/** `!(url)`, sizes, filters and figures. */
const remarkImages: SnekdownPlugin<ImagesOptions> = definePlugin<ImagesOptions>((options) => [
  images(options)
])

export default remarkImages
