import {
  applyManifest,
  type DocumentPart,
  limitProblem,
  Problem,
  type Run,
  readData,
  type Source,
  type Task
} from '@snekdown/core'
import {eachNode} from '@snekdown/model'
import {isCslData, typeByName} from './guess.ts'
import {Lines} from './lines.ts'
import {isProse, locate} from './locate.ts'
import {type Imported, keyOf, type Unit} from './plan.ts'
import {type Request, readRequest} from './request.ts'
import {rules} from './rules.ts'
import {Sections, sectionKey, typedLength} from './sections.ts'
import {readTable} from './table/read.ts'
import {guessTomlType} from './toml-type.ts'

/** Read and parse everything that the entry leads to, a level at a time. The entry is the first unit. */
export function* gather(run: Run): Task<[Unit, ...Unit[]]> {
  const {entry, limits, loader, tree} = run
  const root: Unit = {...unitOf(entry), tree}
  const units = new Map([[unitKey(entry.path, {}), root]])
  const files = new Map<string, Lines>()
  const texts = new Map<string, Source>()
  /** By text, for files that sections are taken from. */
  const sections = new Map<string, Sections>()
  let found: Unit[] = [root]
  let bytes = 0

  for (let depth = 0; found.length > 0 && bytes <= limits.sourceBytes; depth++) {
    const level = found
    found = []
    for (const [request, targets] of level.flatMap(requestsIn)) {
      try {
        if (depth > limits.depth) throw limitProblem(limits, 'depth')
        for (const location of yield* locate(run, request)) {
          const target = yield* targetAt(location, request)
          if (target) targets.push(target)
        }
      } catch (error) {
        const absent = error instanceof Problem && error.rule.id === 'remote-failed'
        if (!(absent && request.optional)) run.reportProblem(error, request.site)
      }
      if (bytes > limits.sourceBytes) break
    }
    if (bytes <= limits.sourceBytes) parse(found)
  }

  return [root, ...[...units.values()].slice(1)]

  /** Settings come first, since they can say that other imports are to be ignored. */
  function requestsIn(unit: Unit): [Request, Imported[]][] {
    const requests: [Request, Imported[]][] = []
    eachNode(unit.tree, (node) => {
      if (node.type !== 'snekImport' && node.type !== 'snekInlineImport') return
      const targets: Imported[] = []
      unit.imports.set(keyOf(node), targets)
      const request = readRequest(run, node, {source: unit.source, position: node.position})
      if (node.type === 'snekInlineImport' && isProse(run, request)) {
        const reason = `There is no file \`${node.path}\`, so this stays text. If it is code, put it in backticks`
        run.report(rules['import-not-a-file'], reason, request.site)
        targets.push({type: 'text', request})
      } else requests.push([request, targets])
    })
    const rank = ([{path}]: [Request, Imported[]]): number => (/\.toml$/i.test(path) ? 0 : 1)
    return requests.sort((left, right) => rank(left) - rank(right))
  }

  function* read(location: string, request: Request): Task<Source> {
    const key = unitKey(location, {...request, section: undefined, cell: undefined})
    let source = texts.get(key)
    if (!source) {
      const options = {encoding: request.encoding, importedAt: request.site}
      const fileKey = unitKey(location, {encoding: request.encoding})
      const file = files.get(fileKey) ?? new Lines(yield* loader.loadText(location, options))
      files.set(fileKey, file)
      source = file.select(request)
      texts.set(key, source)
      bytes += source.text.length
      if (bytes > limits.sourceBytes) throw limitProblem(limits, 'sourceBytes')
    }
    return source
  }

  function* targetAt(location: string, request: Request): Task<Imported | undefined> {
    const type = request.type ?? (request.lang ? 'code' : typeByName(location))
    const part =
      request.section ?? request.lines ?? request.region ?? request.encoding ?? request.cell
    if (type !== 'document' || part !== undefined || request.dedent) loader.reused.add(location)
    if (type === 'document' || type === 'template') {
      return {type, request, unit: yield* unitAt(location, request)}
    }
    if (type === 'pages') return {type, request, location}
    if (type === 'stylesheet' && run.options.safe) {
      throw new Problem(rules['import-unsafe'], 'Stylesheets are left out in safe mode')
    }

    const source = yield* read(location, request)
    if (type === 'table') {
      const table = readTable(run, source)
      return table && {type, request, source, table}
    }
    const isListing = request.type ?? request.lang ?? request.lines ?? request.id ?? request.caption
    if (type === 'code' && isListing === undefined && isCslData(source)) {
      return {type: 'bibliography', request, data: {source, toml: undefined}}
    }
    if (type === 'code' || type === 'stylesheet' || type === 'data') return {type, request, source}

    const data = readData(run, source)
    if (!data) return undefined
    const kind = type ?? (data.toml ? guessTomlType(run, data.toml, request.site) : 'bibliography')
    if (kind === 'bibliography' || kind === 'glossary') return {type: kind, request, data}
    applyManifest(run, data.toml)
    return {type: 'config', request, data}
  }

  function* unitAt(location: string, request: Request): Task<Unit> {
    const key = unitKey(location, request)
    let unit = units.get(key)
    if (!unit) {
      const file = {...(yield* read(location, request)), importedAt: request.site}
      const source = {...(run.readDocument ? yield* run.readDocument(file, partOf(request)) : file)}
      source.text = run.preprocess?.(source.text, location) ?? source.text
      unit = unitOf(source, request.section)
      units.set(key, unit)
      found.push(unit)
    }
    if (++unit.importers > 1) loader.reused.add(location)
    return unit
  }

  /** A file is parsed once for all the sections that are taken from it. */
  function parse(level: Unit[]): void {
    for (const unit of level) {
      const {source, section} = unit
      if (section === undefined) {
        unit.tree = run.parse(source)
        continue
      }
      if (bytes > limits.sourceBytes) break
      const file = sections.get(source.text) ?? new Sections(run.parse(source))
      sections.set(source.text, file)
      run.attempt(source.importedAt ?? {source}, () => {
        unit.tree = file.select(section)
        unit.length = typedLength(unit.tree)
        bytes += unit.length
        if (bytes > limits.sourceBytes) throw limitProblem(limits, 'sourceBytes')
      })
    }
  }
}

function unitOf(source: Source, section?: string): Unit {
  const length = section === undefined ? source.text.length : 0
  const tree: Unit['tree'] = {type: 'root', children: []}
  return {source, tree, section, length, imports: new Map(), importers: 0}
}

function unitKey(location: string | undefined, part: Partial<Request>): string {
  const {lines, region, dedent, section, encoding} = part
  return JSON.stringify([
    location,
    lines,
    region,
    dedent,
    section && sectionKey(section),
    encoding,
    partOf(part)
  ])
}

function partOf({cell, echo, id, caption, short, width}: Partial<Request>): DocumentPart {
  return cell === undefined ? {} : {cell, echo, id, caption, short, width}
}
