// The part of this package that a browser loads only for TeX. Not a public entry point.

export {contentOf, type TexConverter, TexProblem, texConverter} from './convert.ts'
export {TexDocument} from './document.ts'
export {TexReader} from './reader.ts'
export {loadRenderer} from './render.ts'
export {TextMacros} from './text-macros.ts'
