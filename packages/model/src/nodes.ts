// The nodes of the resolved document, which the published types export.

export type * from './blocks.ts'
export type * from './book.ts'
export type * from './inline.ts'
export type * from './markup.ts'
