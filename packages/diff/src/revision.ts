import {execFileSync} from 'node:child_process'
import {type FileSystem, memoryFileSystem, nodeFileSystem, Problem, resolve} from '@snekdown/core'
import {join} from 'pathe'
import {rules} from './rules.ts'

/**
 * The files as they were in a revision of the git repository that holds `folder`. Those that are
 * unchanged come from the disk, and so do those that git ignores, such as stored results.
 */
export function revisionFileSystem(revision: string, folder: string): FileSystem {
  const disk = nodeFileSystem
  const top = resolve(folder, git(folder, 'rev-parse', '--show-cdup').toString().trim())
  const commit = git(top, 'rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`)
    .toString()
    .trim()
  const paths = (...args: string[]): string[] =>
    git(top, ...args)
      .toString()
      .split('\0')
      .filter(Boolean)
  const differing = (kinds: string): string[] =>
    paths(
      'diff',
      '-z',
      '--name-only',
      '--no-renames',
      '--ignore-submodules',
      `--diff-filter=${kinds}`,
      commit,
      '--'
    )

  const changed = new Map(differing('a').map((name) => [join(top, name), name]))
  const added = [...differing('A'), ...paths('ls-files', '-z', '--others', '--exclude-standard')]
  const absent = new Set(added.map((name) => join(top, name)).filter((path) => !changed.has(path)))
  // It only tells which files and folders there were.
  const old = memoryFileSystem(
    Object.fromEntries([...changed.keys()].map((path) => [path, ''])),
    top
  )

  return {
    stat: (path) => old.stat(path) ?? (absent.has(path) ? undefined : disk.stat(path)),
    read(path) {
      const name = changed.get(path)
      return name ? git(top, 'cat-file', '--filters', `${commit}:${name}`) : disk.read(path)
    },
    list(path) {
      const names = new Set([...old.list(path), ...(disk.stat(path) ? disk.list(path) : [])])
      return [...names].filter((name) => !absent.has(join(path, name)))
    },
    realPath: (path) => (old.stat(path) ? path : disk.realPath(path))
  }

  function git(cwd: string, ...args: string[]): Buffer {
    try {
      return execFileSync('git', args, {cwd, stdio: 'pipe', maxBuffer: 2 ** 30})
    } catch (error) {
      const {stderr, message} = error as Error & {stderr?: Buffer}
      const cause = String(stderr ?? message)
        .split('\n')[0]
        ?.replace('fatal: ', '')
      throw new Problem(
        rules['diff-old-missing'],
        `\`${revision}\` is no file, and git cannot read it as a revision: ${cause}`
      )
    }
  }
}
