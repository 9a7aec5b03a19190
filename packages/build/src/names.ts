// What the command needs in order to check its arguments.

import type {DialectName} from '@snekdown/remark/toolkit'
import {importDialects} from '@snekdown/remark/toolkit'

export {didYouMean} from '@snekdown/core'
export {foreignFormatReason} from './foreign-formats.ts'
export {formatNames, formatOf} from './formats.ts'

export async function loadDialectNames(): Promise<readonly DialectName[]> {
  return (await importDialects()).dialectNames() as readonly DialectName[]
}
