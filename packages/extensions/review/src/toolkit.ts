// What other packages of the workspace build on. Not a public entry point.

export {holdsText, standsAlone} from './content.ts'
export {reviewExtension} from './extension.ts'
export {hasChanges} from './has-changes.ts'
export type {Change, FoundMark} from './pair.ts'
export {changesOf, commentsOf} from './transform.ts'
