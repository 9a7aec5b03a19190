// What other packages of the workspace build on. Not a public entry point.

export {glossaryExtension} from './extension.ts'
