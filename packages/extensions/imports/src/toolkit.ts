// What other packages of the workspace build on. Not a public entry point.

export {documentsOf, type ImportedDocument} from './documents.ts'
export {importsExtension} from './extension.ts'
export {Modules} from './mdx/modules.ts'
export type * from './nodes.ts'
export {includePages, pages as pageRanges} from './pages.ts'
