// What dialects build on. Not a public entry point.

export {mathExtension, mathOptions} from './extension.ts'
export type * from './nodes.ts'
export type * from './nodes.ts'
export {addTexPreamble} from './preambles.ts'
export {dollarMath} from './syntax/dollars.ts'
export {contentOf, type TexConverter, TexProblem, texConverter} from './tex/convert.ts'
export {TexReader} from './tex/reader.ts'
export {loadRenderer} from './tex/render.ts'
export {TextMacros} from './tex/text-macros.ts'
