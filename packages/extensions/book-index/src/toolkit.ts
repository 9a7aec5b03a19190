// What other packages of the workspace build on. Not a public entry point.

export {bookIndexExtension} from './extension.ts'
export {seeTemplate} from './words.ts'
