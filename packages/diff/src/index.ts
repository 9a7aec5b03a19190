export {markChanges} from './mark.ts'
export {revisionFileSystem} from './revision.ts'
export {rules} from './rules.ts'
