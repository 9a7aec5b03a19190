// What other packages of the workspace build on. Not a public entry point.

export {resultOf, runJob, write} from './build.ts'
export {compileRun} from './compile/run.ts'
export {formatMessage, printable, severityOf} from './format-message.ts'
export {didYouMean, foreignFormatReason, formatNames, formatOf, loadDialectNames} from './names.ts'
export {Builds} from './watch/builds.ts'
