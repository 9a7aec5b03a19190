// What other extensions build on. Not a public entry point.

export {CaptionParser, filled} from './captions/parser.ts'
export {typedAt} from './captions/source.ts'
export {formatTime, localTime} from './clock.ts'
export * from './extension.ts'
export {placeholdersOptions} from './extension.ts'
export * from './hoist.ts'
export type * from './nodes.ts'
export * from './registry.ts'
