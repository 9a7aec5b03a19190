// What other packages of the workspace build on. Not a public entry point.

export {reviewExtension} from './extension.ts'
