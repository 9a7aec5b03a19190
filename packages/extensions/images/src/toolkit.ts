// What other packages of the workspace build on. Not a public entry point.

export {imagesExtension, imagesOptions} from './extension.ts'
