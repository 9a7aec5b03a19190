// What other packages of the workspace build on. Not a public entry point.

export {reviewExtension} from './extension.ts'
export {holdsText} from './holds-text.ts'
export type {Change, FoundMark} from './pair.ts'
export {changesOf, commentsOf} from './transform.ts'
