// What other packages of the workspace build on. Not a public entry point.

export type {Attributes} from './attributes.ts'
export {readBlock} from './metadata/collect.ts'
export {readOptional} from './metadata/files.ts'
export {metadataOf} from './metadata/store.ts'
export {readYaml} from './metadata/yaml.ts'
export type * from './nodes.ts'
export type {PandocDiv, PandocMetadata, PandocSpan} from './nodes.ts'
export {isReferenceKey} from './read/labels.ts'
export {metadataFrom} from './read/make.ts'
export {parseSnippets, parseTextLater} from './read/snippets.ts'
export {isTarget} from './read/target.ts'
export {addMacros} from './tex/macros.ts'
