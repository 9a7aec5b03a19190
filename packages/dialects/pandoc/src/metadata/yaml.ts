import {
  coreRules,
  type DataFile,
  isTable,
  loadYaml,
  type Run,
  reasonOf,
  type Site,
  type Source,
  schemaKeepingDigits,
  siteAt,
  splitLines,
  valueAt,
  withPlainSpaces
} from '@snekdown/core'

/** Read YAML that starts on `firstLine` of a source. Nothing if it is invalid, which is reported. */
export function readYaml(
  run: Run,
  source: Source,
  typed = source.text,
  firstLine = 1
): DataFile | undefined {
  const yaml = loadYaml()
  try {
    // With `json`, a repeated key replaces the earlier one, as it does in Pandoc.
    const documents = yaml.loadAll(
      withPlainSpaces(typed).replace(/^ *\t[ \t]*/gm, expandTabs),
      null,
      {
        schema: schemaKeepingDigits(),
        json: true
      }
    )
    const data = Object.assign({}, ...documents.filter(isTable))
    const lines = splitLines(typed)
    return {data, siteOf: (keys) => siteIn(source, lines, firstLine, keys)}
  } catch (error) {
    const known = error instanceof yaml.YAMLException ? error : undefined
    const what = firstLine === 1 ? 'This file' : 'The front matter'
    run.report(
      // Without its entry, a build would write an empty document.
      coreRules[
        source === run.entry && firstLine === 1 ? 'file-unreadable' : 'front-matter-invalid'
      ],
      `${what} is not YAML and was left out: ${known?.reason ?? reasonOf(error)}`,
      siteAt(source, firstLine + (known?.mark?.line ?? 0), (known?.mark?.column ?? 0) + 1)
    )
    return undefined
  }
}

/** Pandoc turns tabs into spaces before it reads YAML, which allows none in an indent. */
function expandTabs(indent: string): string {
  return indent.replace(/ *\t/g, ({length}) => ' '.repeat(Math.ceil(length / 4) * 4))
}

/** Where a path of keys leads, each looked for below the one before. The last may be a value. */
function siteIn(source: Source, lines: string[], firstLine: number, keys: readonly string[]): Site {
  let [row, column] = [0, 0]
  for (const [depth, key] of keys.entries()) {
    const columnIn = (line: string): number => {
      const at = line.indexOf(key)
      const before = depth === 0 ? /^["']?$/ : /^[^#]*[\s"'[,{]$/
      const isWhole = before.test(line.slice(0, at)) && !/[\w.-]/.test(line.charAt(at + key.length))
      return at >= 0 && isWhole ? at : -1
    }
    const found = lines.findIndex((line, index) => index >= row && columnIn(line) >= 0)
    if (found >= 0) [row, column] = [found, columnIn(lines[found] ?? '')]
  }
  return siteAt(source, firstLine + row, column + 1)
}

/** The table at a path of keys in a file, without some of its keys. */
export function partOf(file: DataFile, path: string[], without: string[] = []): DataFile {
  const table = valueAt(file.data, path)
  const entries = Object.entries(isTable(table) ? table : {})
  return {
    data: Object.fromEntries(entries.filter(([key]) => !without.includes(key))),
    siteOf: (keys) => file.siteOf([...path, ...keys])
  }
}
