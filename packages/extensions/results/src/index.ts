import {importsExtension} from '@snekdown/imports/toolkit'
import {definePlugin, type SnekdownPlugin} from '@snekdown/plugin'
import {resultsExtension} from './extension.ts'

/** Notebooks, code cells with their stored results, and values from data files. */
const remarkResults: SnekdownPlugin = definePlugin(() => [importsExtension, resultsExtension])

export default remarkResults
