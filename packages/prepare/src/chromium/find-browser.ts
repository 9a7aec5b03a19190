import {accessSync, constants, statSync} from 'node:fs'
import {delimiter, join, resolve} from 'node:path'

type Environment = Readonly<Record<string, string | undefined>>

const commands = [
  'google-chrome-stable',
  'google-chrome',
  'chromium',
  'chromium-browser',
  'chrome',
  'microsoft-edge-stable',
  'microsoft-edge',
  'msedge'
]

/** The path of Chrome, Chromium or Edge. Where `SNEKDOWN_CHROME` is set, only that counts. */
export function findBrowser(
  env: Environment = process.env,
  platform: NodeJS.Platform = process.platform
): string | undefined {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean)
  const onPath = (name: string): string[] =>
    folders.map((folder) => join(folder, platform === 'win32' ? `${name}.exe` : name))
  const chosen = env.SNEKDOWN_CHROME
  const candidates = chosen
    ? [resolve(chosen), ...onPath(chosen)]
    : [...commands.flatMap(onPath), ...usualPlaces(env, platform)]
  return candidates.find(isProgram)
}

function usualPlaces(env: Environment, platform: NodeJS.Platform): string[] {
  const under = (bases: (string | undefined)[], paths: string[]): string[] =>
    paths.flatMap((path) => bases.flatMap((base) => (base ? [join(base, path)] : [])))

  if (platform === 'darwin') {
    return under(
      ['/', env.HOME],
      ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
        (name) => `Applications/${name}.app/Contents/MacOS/${name}`
      )
    )
  }
  if (platform === 'win32') {
    return under(
      [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA],
      [
        'Google/Chrome/Application/chrome.exe',
        'Chromium/Application/chrome.exe',
        'Microsoft/Edge/Application/msedge.exe'
      ]
    )
  }
  return [
    ...under(['/usr/bin', '/usr/local/bin', '/snap/bin'], commands),
    '/opt/google/chrome/chrome',
    '/opt/microsoft/msedge/msedge'
  ]
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}
