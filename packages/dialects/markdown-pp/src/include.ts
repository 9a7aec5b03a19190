import {isUrl, type Site, type Task} from '@snekdown/core'
import type {Context} from '@snekdown/dialect-shared'
import {
  countLines,
  directiveLines,
  type Edit,
  endingOf,
  fenceFor,
  MappedText,
  matchingFiles,
  missingEnding,
  rules,
  Slicer
} from '@snekdown/dialect-shared'
import {headingsOf, shiftHeading} from './headings.ts'
import type {Module} from './options.ts'

const directive = /^!(INCLUDE(?:URL|CODE)?)(?:[ \t]+(?:"([^"]+)"|'([^']+)')?(.*))?$/

/** What may follow the path of each directive, and how to say so. */
const forms = {
  include: {tail: /^(?:,[ \t]*(\d+))?$/, usage: '!INCLUDE "path"[, LEVELS]'},
  includeurl: {tail: /^$/, usage: '!INCLUDEURL "url"'},
  includecode: {
    tail: /^(?:\((.*)\)[ \t]*)?(?:,[ \t]*(\d+|\d*:\d*))?$/,
    usage: '!INCLUDECODE "path" [(language)][, FROM:TO]'
  }
}

export interface Scope {
  modules: ReadonlySet<Module>
  /** How many levels deeper the headings go. */
  shift: number
  /** Whether the text is included in a code block. */
  inCode: boolean
}

interface Request {
  target: string
  site: Site
  inCode: boolean
  /** The line ending of the text that holds the directive. */
  ending: string
}

/** Follow `!INCLUDE`, `!INCLUDEURL` and `!INCLUDECODE`. One that gives no text stays as it is in code. */
export function* expandIncludes(
  text: MappedText,
  scope: Scope,
  context: Context
): Task<MappedText> {
  const ending = endingOf(text.value)
  const edits: Edit[] = []

  for (const heading of scope.shift > 0 ? headingsOf(text.value) : []) {
    context.includes.grow(scope.shift, text.siteAt(heading.line.start))
    edits.push(...shiftHeading(heading, scope.shift))
  }

  for (const {start, next, match, block} of directiveLines(text.value, directive)) {
    const [, keyword = '', double, single, rest = ''] = match
    const module = keyword.toLowerCase() as keyof typeof forms
    if (!scope.modules.has(module)) continue
    const target = double ?? single
    const tail = forms[module].tail.exec(rest.trim())
    const site = text.siteAt(start)
    const inCode = scope.inCode || block !== undefined
    if (target === undefined || !tail) {
      const reason = `This line stays as it is. Write \`${forms[module].usage}\``
      if (!inCode) context.run.report(rules['directive-unknown'], reason, site)
      continue
    }

    const request = {target, site, inCode, ending}
    let included: MappedText | undefined
    if (module === 'includecode') included = yield* code(request, tail, context)
    else if (module === 'includeurl') included = yield* url(request, context)
    else {
      // A comment in a code sample is no heading.
      const shift = (block ? 0 : scope.shift) + Number(tail[1] ?? 0)
      included = yield* files(request, {...scope, shift, inCode}, context)
    }
    if (included || !inCode) edits.push({start, end: next, text: included ?? ''})
  }
  return text.edit(edits)
}

function* files(request: Request, scope: Scope, context: Context): Task<MappedText | undefined> {
  const {includes, cwd} = context
  const {site, inCode, ending} = request
  const own = includes.folderOf(site)
  const folders = site.source.importedAt ? [own] : [cwd, own]
  const parts: (MappedText | string)[] = []

  for (const target of yield* targetsOf(request, folders, context)) {
    const text = yield* includes.include({target, site, folders, inCode})
    if (!text) continue
    const expanded = yield* expandIncludes(text, scope, context)
    parts.push(expanded, missingEnding(expanded.value, ending))
  }
  return parts.length > 0 ? MappedText.join(parts) : undefined
}

function* targetsOf(request: Request, folders: string[], context: Context): Task<string[]> {
  const {target, site, inCode} = request
  const {run, includes} = context
  if (isUrl(target) || !/[*?[]/.test(target)) return [target]
  includes.spend(0, site)
  try {
    if (!/[*?]/.test(target) && run.loader.find(target, folders)) return [target]
    const matches = yield* matchingFiles(run, target, folders)
    const others = matches.filter((path) => path !== site.source.path)
    if (others.length === 0 && !inCode) {
      run.report(rules['include-no-match'], `No file matches \`${target}\``, site)
    }
    return others
  } catch (error) {
    return includes.reportFailure(error, request) ?? []
  }
}

function* url(request: Request, context: Context): Task<MappedText | undefined> {
  const {site, inCode, ending} = request
  const {includes, cwd} = context
  const text = yield* includes.include({...request, folders: [cwd, includes.folderOf(site)]})
  if (!text) return undefined
  const expanded = yield* expandIncludes(
    text,
    {modules: new Set(['includeurl']), shift: 0, inCode},
    context
  )
  return MappedText.join([expanded, missingEnding(expanded.value, ending)])
}

function* code(
  request: Request,
  tail: RegExpExecArray,
  context: Context
): Task<MappedText | undefined> {
  const {run, includes, cwd} = context
  const {target, site, ending} = request
  const [, language = '', range] = tail
  const source = yield* includes.load({
    ...request,
    nests: false,
    folders: [cwd, includes.folderOf(site)]
  })
  if (!source) return undefined

  let lines = MappedText.of(source)
  if (range !== undefined) {
    includes.growByLines(countLines(lines.value), 0, site)
    const slicer = new Slicer(lines)
    const [from = '', to = from] = range.split(':')
    const first = Number(from || 1)
    const last = Number(to || slicer.lastLine)
    if (first < 1 || first > Math.min(last, slicer.lastLine)) {
      const reason = `\`${range}\` takes none of the lines 1 to ${slicer.lastLine} of \`${target}\``
      run.report(rules['directive-invalid'], reason, site)
      return undefined
    }
    lines = slicer.lines(first, last)
  }

  const fence = /^ {0,3}```/m.test(lines.value) ? fenceFor(lines.value) : '```'
  return MappedText.join([fence + language.trim() + ending, lines, ending + fence + ending])
}
