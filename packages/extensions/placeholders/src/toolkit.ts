// What other extensions build on. Not a public entry point.

export * from './extension.ts'
export * from './hoist.ts'
export type * from './nodes.ts'
export * from './registry.ts'
