import * as gemoji from 'gemoji'
import * as yaml from 'js-yaml'
import * as toml from 'smol-toml'
import type {Libraries, Platform} from './types.ts'

const libraries: Libraries = {gemoji, 'js-yaml': yaml, 'smol-toml': toml}

export const platform: Platform = {
  fileSystem: undefined,
  environment: () => undefined,
  library: (name) => libraries[name],
  installCommand: (packages) => `npm install ${packages}`,
  load: (_name, importIt) => importIt()
}
