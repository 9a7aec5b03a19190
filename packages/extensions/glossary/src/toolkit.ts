// What other packages of the workspace build on. Not a public entry point.

export {glossaryExtension, glossaryOptions} from './extension.ts'
