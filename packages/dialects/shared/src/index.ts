export {type Edit, lastAtOrBefore, lineStartsOf as lineStarts, MappedText} from '@snekdown/core'
export {holdsBlocks} from './blocks.ts'
export type {BlockStart} from './claimed-blocks.ts'
export {type Code, CodeMap, isEscaped} from './code.ts'
export {dataExtensions, loadInNode, readDataFile, readEnvFile} from './data-files.ts'
export type {Context, Dialect} from './dialect.ts'
export {type DirectiveLine, directiveLines, linesOutsideCode} from './directives.ts'
export {escapeRegExp} from './escape.ts'
export {fenceFor} from './fence.ts'
export {type HeadingLine, headingsIn} from './headings.ts'
export {Halt, type Inclusion, includesOf} from './includes.ts'
export {countLines, endingOf, isBlankLine, type Line, linesOf, missingEnding} from './lines.ts'
export {
  type Given,
  jsonList,
  type Kinds,
  readOptions,
  text,
  texts
} from './options.ts'
export {setOutput} from './output.ts'
export {rebaseIncludedUrls} from './rebase.ts'
export {rules} from './rules.ts'
export {linkedPath, matchingFiles} from './search.ts'
export {type Corner, Slicer} from './slice.ts'
