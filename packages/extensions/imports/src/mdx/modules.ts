import {isUrl, type Run, resolve, type Site, type Source} from '@snekdown/core'
import type {Root, RootContent} from 'mdast'
import {dirname, relative} from 'pathe'
import {rules} from '../rules.ts'
import {declaredNames, type EsmNode, namesOf, type Statement} from './statements.ts'

/** The `import` and `export` statements of MDX files, which all end up in the entry's module. */
export class Modules {
  /** The statements that imported files brought, for the top level of the entry. */
  readonly hoisted: RootContent[] = []
  readonly #run: Run
  readonly #bindings = new Map<string, {meaning: string; site: Site}>()
  readonly #seen = new Set<string>()

  constructor(run: Run) {
    this.#run = run
    const source = run.entry
    for (const node of run.tree.children.filter(isEsm)) {
      const site = {source, position: node.position}
      // Record the names that the entry binds, and leave its statements in place.
      for (const statement of bodyOf(node)) this.#isNeeded({...statement}, site)
    }
  }

  /** Move the statements out of an imported file's tree. */
  takeFrom(tree: Root, source: Source): void {
    for (const node of tree.children.filter(isEsm)) {
      const site = {source, position: node.position}
      const esm = node as EsmNode
      // The same file can be imported again, whole or in part.
      const identity = `${source.path}\n${esm.value}`
      if (this.#seen.has(identity)) continue
      this.#seen.add(identity)

      const needed = bodyOf(node).filter((statement) => this.#isNeeded(statement, site))
      for (const statement of needed) this.#rebase(esm, statement, source)
      if (esm.data?.estree) esm.data.estree.body = needed
      this.#run.origins.set(node, source)
      this.hoisted.push(node)
    }
    tree.children = tree.children.filter((node) => !isEsm(node))
  }

  /** Drops the names that are bound already, and tells whether anything is left. */
  #isNeeded(statement: Statement, site: Site): boolean {
    // Drop the default export: it is the layout of that file's own page.
    if (statement.type === 'ExportDefaultDeclaration') return false
    const from = statement.source ? this.#locate(statement.source.value, site.source) : undefined
    const home = from ?? site.source.path

    if (!statement.specifiers?.length) {
      return declaredNames(statement).every((name) => this.#bind(name, `${home} ${name}`, site))
    }
    const isImport = statement.type === 'ImportDeclaration'
    statement.specifiers = statement.specifiers.filter((specifier) => {
      const [given, taken] = namesOf(specifier)
      const key = isImport ? given : `export ${given}`
      return given !== 'default' && this.#bind(key, `${home} ${taken}`, site)
    })
    return statement.specifiers.length > 0
  }

  #bind(name: string, meaning: string, site: Site): boolean {
    const earlier = this.#bindings.get(name)
    if (!earlier) this.#bindings.set(name, {meaning, site})
    else if (earlier.meaning !== meaning) {
      const other = this.#run.reporter.describe(earlier.site)
      const reason = `\`${name}\` means something else at ${other}. Imported MDX files share one module, so rename one of them`
      this.#run.report(rules['import-name-clash'], reason, site)
    }
    return !earlier
  }

  #rebase(node: EsmNode, {source: literal}: Statement, source: Source): void {
    if (!literal || !isRelative(literal.value)) return
    const target = this.#locate(literal.value, source)
    const route = isUrl(target) ? target : relative(this.#run.folder, target)
    const typed = literal.raw ?? literal.value
    literal.value = isUrl(route) || isRelative(route) ? route : `./${route}`
    const raw = JSON.stringify(literal.value)
    literal.raw = raw
    node.value = node.value.replace(typed, () => raw)
  }

  #locate(specifier: string, {path}: Source): string {
    if (!isRelative(specifier)) return specifier
    if (path === undefined) return resolve(this.#run.folder, specifier)
    return isUrl(path) ? new URL(specifier, path).href : resolve(dirname(path), specifier)
  }
}

function isEsm({type}: {type: string}): boolean {
  return type === 'mdxjsEsm'
}

function bodyOf(node: RootContent): Statement[] {
  return (node as EsmNode).data?.estree?.body ?? []
}

function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier)
}
