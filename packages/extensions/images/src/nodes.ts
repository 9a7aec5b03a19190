declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekImage: 'snekImage'
  }
}

/** What is done to an image's pixels, in this order. */
export interface Filters {
  /** Added to each channel: -255 to 255. */
  brightness?: number | undefined
  /** Percent: -100 and up. */
  contrast?: number | undefined
  /** Degrees. */
  huerotate?: number | undefined
  grayscale?: boolean | undefined
  invert?: boolean | undefined
}
