// What the command needs in order to check its arguments.
import {type DialectName, importDialects} from '@snekdown/preset/dialects'

export {didYouMean} from '@snekdown/core'
export {formatNames, formatOf} from './formats/index.ts'

export async function loadDialectNames(): Promise<readonly DialectName[]> {
  return (await importDialects()).dialectNames as readonly DialectName[]
}
