export {type LoaderItem, replaceLoader} from './bundler-rules.ts'
export {hostCss, mathFontCss, mathFontFile} from './css.ts'
export {withDiagrams} from './diagrams.ts'
export {type LoaderContext, remarkNoteFile, runMdxLoader} from './mdx-loader.ts'
