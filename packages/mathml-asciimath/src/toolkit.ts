// What other packages of the workspace build on. Not a public entry point.

export {type Font, inFont} from './alphabets.ts'
export {symbolAt} from './symbols.ts'
