// What other packages of the workspace build on. Not a public entry point.

export type {MdxIncludeOptions} from './options.ts'
export {takeSlice} from './slices.ts'
