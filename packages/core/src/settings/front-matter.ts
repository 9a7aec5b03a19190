import type {Literal, Root, RootContent} from 'mdast'
import {loadYaml} from '#libraries'
import {reasonOf} from '../messages/rule.ts'
import {parseToml} from '../parts.ts'
import {rules} from '../rules.ts'
import type {Run} from '../run.ts'
import {type Source, siteAt, splitLines} from '../source.ts'
import {type DataFile, isTable} from '../values.ts'
import {schemaKeepingDigits} from './typed-numbers.ts'

/** Only a host with remark-frontmatter makes these. */
type Toml = Literal & {type: 'toml'}

/** The entry's front matter: from the tree, or from a host that has already taken it out. */
export function readFrontMatter(run: Run): DataFile | undefined {
  const {entry, file, tree} = run
  if (/^(?:yaml|toml)$/.test(tree.children[0]?.type ?? '')) return frontMatterIn(run, entry, tree)
  const {astro, matter} = file.data
  const data = isTable(astro) ? astro.frontmatter : matter
  return isTable(data) ? {data, siteOf: () => siteAt(entry, 1)} : undefined
}

/** The front matter at the start of a source's tree. */
export function frontMatterIn(run: Run, source: Source, tree: Root): DataFile | undefined {
  const node = tree.children[0] as RootContent | Toml | undefined

  if (node?.type === 'toml') {
    // The empty lines keep each key on the line where it stands.
    return parseToml(run, {
      ...source,
      text: '\n'.repeat(node.position?.start.line ?? 1) + node.value
    })
  }
  if (node?.type !== 'yaml') return undefined

  const yaml = loadYaml()
  const firstLine = (node.position?.start.line ?? 1) + 1
  try {
    const data = yaml.load(withPlainSpaces(node.value), {schema: schemaKeepingDigits()})
    const lines = new Map<string, number>()
    for (const [index, line] of splitLines(node.value).entries()) {
      const key = line.split(':', 1)[0]?.trim() ?? ''
      if (!lines.has(key)) lines.set(key, index)
    }
    const siteOf: DataFile['siteOf'] = (keys) =>
      siteAt(source, firstLine + (lines.get(keys.at(-1) ?? '') ?? 0))
    return isTable(data) ? {data, siteOf} : undefined
  } catch (error) {
    const known = error instanceof yaml.YAMLException ? error : undefined
    run.report(
      rules['front-matter-invalid'],
      `The front matter is not YAML and was left out: ${known?.reason ?? reasonOf(error)}`,
      siteAt(source, firstLine + (known?.mark?.line ?? 0), (known?.mark?.column ?? 0) + 1)
    )
    return undefined
  }
}

/** To YAML, a pasted no-break space is a letter: in an indent, after a key or at the end of a line. */
export function withPlainSpaces(yaml: string): string {
  if (!/[\u00a0\u202f\u3000]/.test(yaml)) return yaml
  const plain = (part: string): string => part.replace(/\s/g, ' ')
  const lines = splitLines(yaml).map((line) =>
    line.trimEnd().replace(/^\s*(?:-\s+)*(?:[^\s:"']+\s*:\s+)?/, plain)
  )
  return lines.join('\n')
}
