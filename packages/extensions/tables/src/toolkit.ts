// What other packages of the workspace build on. Not a public entry point.

export {tablesExtension} from './extension.ts'
export type * from './nodes.ts'
