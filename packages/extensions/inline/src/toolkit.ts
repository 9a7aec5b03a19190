// What other packages of the workspace build on. Not a public entry point.

export {inlineExtension, inlineOptions} from './extension.ts'
