// What other packages of the workspace build on. Not a public entry point.

export {cellDefaultsIn, documentKeys} from './cells/cell.ts'
export {resultsExtension} from './extension.ts'
export {textIn, withMath} from './outputs/html.ts'
export {cellProjectOf} from './project.ts'
