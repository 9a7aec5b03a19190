// The parts of this package that a browser loads only for a document that needs them.
export {readHtmlTables} from '../html-tables.ts'
export {glob} from '../loader/glob.ts'
export {sanitize} from '../safe/sanitize.ts'
export {parseToml} from '../toml.ts'
export {translateLabel} from '../translations.ts'
