import {isInside, type Run, resolve} from '@snekdown/core'
import {relative} from 'pathe'

/** The path as it is spelled on disk. Authors on macOS and Windows never see that its case differs. */
export function inAnyCase({loader}: Run, folder: string, name: string): string | undefined {
  const path = resolve(folder, name)
  if (!isInside(loader.root, path)) return undefined
  if (loader.kind(path)) return path
  return relative(loader.root, path)
    .split('/')
    .reduce<string | undefined>((at, part) => at && loader.findDefault(part, at), loader.root)
}
