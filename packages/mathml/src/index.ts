// Reading MathML, for those who convert it.
export * from './accents.ts'
export * from './elements.ts'
export * from './scripts.ts'
export * from './tables.ts'
export * from './values.ts'
export * from './width.ts'
