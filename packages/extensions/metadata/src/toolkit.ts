// What other extensions build on. Not a public entry point.

export {brackets} from './brackets.ts'
export * from './extension.ts'
export * as fields from './fields.ts'
export type * from './nodes.ts'
export * from './read.ts'
export * from './syntax/brackets.ts'
export {decoratedHeading, headingBrackets} from './syntax/heading.ts'
export {factoryPlaceholderName} from './syntax/value.ts'
