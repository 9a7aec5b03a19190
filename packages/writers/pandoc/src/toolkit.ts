// What other packages of the workspace build on. Not a public entry point.

export type {Attributes, Block, Inline, PandocDocument} from './ast.ts'
