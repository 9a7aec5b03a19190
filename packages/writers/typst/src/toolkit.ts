// What other packages of the workspace build on. Not a public entry point.

export {rules} from './rules.ts'
export {template} from './template/index.ts'
