import {defineState} from '@snekdown/core'

/** The placeholders, such as `toc` and `titlepage`, that TeX commands have placed. */
export const placedLists = defineState(() => new Set<string>())
