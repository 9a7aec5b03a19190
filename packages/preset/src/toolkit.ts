// What other packages of the workspace build on. Not a public entry point.

export {renderInBook} from './book/index.ts'
export {type BookOptions, routeOf, type UrlOfPage, urlsByFolder} from './book/options.ts'
export {withDialects} from './chosen-dialects.ts'
export {
  foreignDialects,
  importDialects,
  markupDialect,
  needsDialectLibrary,
  readsSnekdown
} from './dialects.ts'
export {chooseExtensions} from './extensions.ts'
export type {DialectName} from './options.ts'
export {presetOptions} from './options.ts'
export {likelyDialect, otherTools} from './other-tools/index.ts'
