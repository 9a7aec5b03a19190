export {narrowedLists} from '@snekdown/bibliography/toolkit'
export {keepChapter} from './chapter/index.ts'
export {hexOf, opaqueHexOf} from './css/colors.ts'
export {inlineStylesheet} from './css/inline.ts'
export {userCss, userStylesheets} from './css/user.ts'
export {drawingFigure} from './diagrams/to-hast.ts'
export {documentOf, type ImageNode, type PreparedDocument} from './document.ts'
export {copyAssets} from './files/copies.ts'
export {
  imageSites,
  isHiddenFile,
  missingFiles,
  pathOfUrl,
  readForSite,
  readFromRoot,
  readRemote,
  readText
} from './files/linked.ts'
export {type NamedFile, openNamedFile, urlOfNamedFile} from './files/named.ts'
export {
  blocksNamed,
  eachHast,
  element,
  elementsNamed,
  isElement,
  takeElements
} from './hast.ts'
export {hiddenCalls, hiddenMarkdown, removeHidden} from './hidden/index.ts'
export {languageNamed} from './highlight/aliases.ts'
export {highlightCode} from './highlight/blocks.ts'
export {highlight} from './highlight/languages.ts'
export {type CodeToken, tokenizeCode, tokensIn} from './highlight/tokens.ts'
export {addCompanion, companionName} from './images/companion.ts'
export {
  browserFormats,
  dataUrl,
  detectFormat,
  type ImageFormat,
  mediaTypes
} from './images/formats.ts'
export {placeImages} from './images/in-html.ts'
export type {ImageNeeds} from './images/in-tree.ts'
export {withoutPosition} from './images/position.ts'
export type {PreparedImage} from './images/prepare.ts'
export {readImage} from './images/read.ts'
export {reportBareTex, reportUnfetched} from './losses.ts'
export {mathJaxScript} from './mathjax.ts'
export {pointsOf} from './paged/lengths.ts'
export {mainStartIn} from './paged/main-start.ts'
export {isBook, millimetre, type Sheet, sheetOf} from './paged/sheet.ts'
export {impliedTitlePage, withListTitles} from './paged/titles.ts'
export {runWriter} from './prepare.ts'
export {rebaseToOutput, urlFromOutput, urlInPdf} from './rebase.ts'
export {rehypePluginsOf} from './rehype-plugins.ts'
export {reportAt} from './report.ts'
export {rules} from './rules.ts'
export {startWorker} from './start-worker.ts'
export {
  type ColumnSize,
  columnShares,
  columnSizes,
  longestWord,
  measurable,
  type Piece
} from './table-columns.ts'
export {definitionsFor, setsUp, type TexHeader} from './tex-header.ts'
export {listedWorks, worksOf} from './works.ts'
export type {Capabilities, Writer} from './writer.ts'
