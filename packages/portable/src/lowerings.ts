import {indexAsList} from '@snekdown/core'
import {book} from './book.ts'
import {markup} from './markup.ts'

/** What becomes simpler nodes first. The tables of blocks and of inlines handle the rest. */
export const portableLowerings = {...markup, ...book, ...indexAsList}

/** A list or a table is lowered only if it has what GFM lacks. */
export type LoweredType = Exclude<keyof typeof portableLowerings, 'list' | 'table'>
