// What dialects build on. Not a public entry point.

export {loadTex} from '#tex'
export {mathExtension, mathOptions} from './extension.ts'
export type * from './nodes.ts'
export {numberingOf} from './numbering.ts'
export {addTexPreamble, argumentCount} from './preambles.ts'
export {dollarMath} from './syntax/dollars.ts'
