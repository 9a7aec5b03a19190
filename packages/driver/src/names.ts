// What the command needs in order to check its arguments.

import {importDialects} from '@snekdown/preset/dialects'
import type {DialectName} from '@snekdown/preset/options'

export {didYouMean} from '@snekdown/core'
export {foreignFormatReason} from './foreign-formats.ts'
export {formatNames, formatOf} from './formats.ts'

export async function loadDialectNames(): Promise<readonly DialectName[]> {
  return (await importDialects()).dialectNames() as readonly DialectName[]
}
