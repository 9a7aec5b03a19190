import type {Extension} from '../extension.ts'
import {loadSettingFiles} from './load.ts'

/** Reads front matter and manifests. It is apart from the run, since it brings YAML and TOML. */
export const settingFiles: Extension = {
  name: 'setting-files',
  reuse: {},
  transform: (run) => ({configure: () => loadSettingFiles(run)})
}
