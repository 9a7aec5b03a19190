import {Problem} from '../messages/rule.ts'
import {rules} from '../rules.ts'

export function notLoaded(what: string): never {
  throw new Problem(rules['package-missing'], `${what} has not been loaded`)
}
