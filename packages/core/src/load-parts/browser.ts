import {notLoaded} from '../libraries/not-loaded.ts'

let parts: typeof import('./index.ts') | undefined

export const loadParts = (): typeof import('./index.ts') =>
  parts ?? notLoaded('The code for TOML, HTML and labels')
export const preloadParts = (): unknown =>
  parts ??
  import('./index.ts').then((loaded) => {
    parts = loaded
  })
