import * as parts from './index.ts'

export const loadParts = (): typeof parts => parts
export const preloadParts = (): unknown => undefined
