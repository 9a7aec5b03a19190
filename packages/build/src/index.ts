export {type BuildResult, build, render} from './build.ts'
export {clearCache} from './cache/folder.ts'
export type {Format} from './formats/index.ts'
export type {BuildOptions} from './options.ts'
