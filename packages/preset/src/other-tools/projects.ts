import {fileName, type Run} from '@snekdown/core'
import {rules} from '../rules.ts'

/** The files that configure a project, for tools that no dialect reads. */
const projectFiles: [tool: string, name: RegExp][] = [
  ['Antora', /^antora(?:-playbook)?\.ya?ml$/],
  ['Astro', /^astro\.config\.[cm]?[jt]s$/],
  ['bookdown', /^_(?:bookdown|output)\.ya?ml$/],
  ['DocFX', /^(?:docfx\.json|toc\.ya?ml)$/],
  ['Docusaurus', /^docusaurus\.config\.[cm]?[jt]s$/],
  ['GitBook', /^(?:book\.json|\.gitbook\.ya?ml)$/],
  ['Hugo', /^hugo\.(?:toml|ya?ml|json)$/],
  ['Jekyll or Jupyter Book', /^_config\.ya?ml$/],
  ['Jupyter Book', /^_toc\.ya?ml$/],
  ['mdBook', /^book\.toml$/],
  ['MkDocs', /^mkdocs\.ya?ml$/],
  ['MyST', /^myst\.ya?ml$/],
  ['R Markdown', /^_site\.ya?ml$|\.rproj$/],
  ['Sphinx', /^conf\.py$/]
]

/** The tool whose project a file configures, if no dialect reads it. */
export function toolOfProject(path: string): string | undefined {
  return projectFiles.find(([, pattern]) => pattern.test(fileName(path).toLowerCase()))?.[0]
}

/** An entry that configures another tool's project is an error, and is not read as prose. */
export function refuseProject(run: Run): void {
  const name = fileName(run.entry.path ?? '')
  const tool = toolOfProject(name)
  if (!tool) return
  run.report(
    rules['project-unsupported'],
    `\`${name}\` configures a project of ${tool}, and Snekdown does not read that tool's projects. Build a Markdown file that imports the chapters, each by a line such as \`<[chapter.md]\``,
    {source: run.entry}
  )
  run.entry = {...run.entry, text: ''}
  run.tree = {type: 'root', children: []}
}
