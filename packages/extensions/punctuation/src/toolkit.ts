// What other packages of the workspace build on. Not a public entry point.

export {punctuationExtension} from './extension.ts'
