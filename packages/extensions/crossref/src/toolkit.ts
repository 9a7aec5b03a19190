// What other packages of the workspace build on. Not a public entry point.

export {crossrefExtension} from './extension.ts'
export type * from './nodes.ts'
export {letters, roman} from './numbering/numerals.ts'
