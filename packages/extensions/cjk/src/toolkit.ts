// What other packages of the workspace build on. Not a public entry point.

export {cjkExtension} from './extension.ts'
