import {didYouMean, type Task} from '@snekdown/core'
import type {Context} from '@snekdown/dialect-shared'
import {
  type Edit,
  endingOf,
  fenceFor,
  linesOf,
  MappedText,
  missingEnding,
  rules
} from '@snekdown/dialect-shared'
import {arityOf, usages} from './at-rules.ts'
import {type Directive, scan} from './scan.ts'
import {searchFolders, setupOf} from './setup.ts'
import {Templates} from './template.ts'

type AtRule = Extract<Directive, {type: 'at-rule'}>

/** One mdtk text that needs no other: templates are filled, and `@include` and `@code` followed. */
export function* flatten(entry: MappedText, {run, includes}: Context): Task<MappedText> {
  const templates = new Templates(run)
  return yield* expand(entry)

  function* expand(template: MappedText): Task<MappedText> {
    const text = yield* templates.fill(template)
    if (!text.value.includes('@')) return text
    const ending = endingOf(text.value)
    const edits: Edit[] = []

    for (const directive of scan(text.value, setupOf(run).switches).directives) {
      check(directive, text)
      if (directive.type !== 'at-rule' || !['include', 'code'].includes(directive.name)) continue
      const content = (yield* contentOf(directive, text, ending)) ?? MappedText.empty
      const isApart = edits.at(-1)?.end === directive.start
      const start = isApart ? directive.start : directive.start - (directive.gap?.length ?? 0)
      const before = isApart ? '' : gapBefore(directive, ending)
      const {end, behind} = gapAfter(directive, text.value, ending)
      const parts = [text.writtenAt(start, before), indented(content, directive, text), behind]
      edits.push({start, end, text: MappedText.join(parts)})
    }
    return text.edit(edits)
  }

  function* contentOf(
    {name, values: [target, language = ''], start}: AtRule,
    text: MappedText,
    ending: string
  ): Task<MappedText | undefined> {
    if (!target) return undefined
    const site = text.siteAt(start)
    const nests = name === 'include'
    const folders = searchFolders(run, site)
    const file = yield* includes.include({target, site, folders, nests})
    if (!file || nests) return file && (yield* expand(file))

    const fence = fenceFor(file.value)
    const opening = text.writtenAt(start, fence + language.replace(/[`\r\n]/g, '') + ending)
    return MappedText.join([opening, file, missingEnding(file.value, ending) + fence])
  }

  /** Content without its last line ending, inside the quotes and list items of its at-rule. */
  function indented(content: MappedText, {start, prefix}: AtRule, text: MappedText): MappedText {
    const body = content.slice(0, content.value.search(/(?:\r\n?|\n)?$/))
    const starts = prefix ? Array.from(linesOf(body.value), (line) => line.start).slice(1) : []
    includes.grow(starts.length * (prefix.length + 16), text.siteAt(start))
    return body.edit(starts.map((at) => ({start: at, end: at, text: prefix})))
  }

  function check(directive: Directive, text: MappedText): void {
    const report = (id: keyof typeof rules, reason: string): void =>
      run.report(rules[id], reason, text.siteAt(directive.start))

    if (directive.type === 'unknown') {
      const hint = didYouMean(directive.name, Object.keys(usages))
      report('directive-unknown', `Unknown at-rule \`@${directive.name}\` stays text${hint}`)
    } else if (directive.type === 'unclosed') {
      report('directive-invalid', `\`@${directive.name}\` has no end. Add \`${directive.closer}\``)
    } else if (directive.type === 'at-rule') {
      const {name, values} = directive
      const [least, most] = arityOf(name)
      if (values.length < least || !values[0]) {
        report('directive-invalid', `An argument is missing. Write \`${usages[name]}\``)
      } else if (values.slice(most).some(Boolean)) {
        const reason = `\`${usages[name]}\` has no use for more arguments. Put a comma in double quotes`
        report('directive-ignored', reason)
      }
    }
  }
}

/** The separator between the previous block and an at-rule's content. */
function gapBefore({gap, prefix, inParagraph}: AtRule, ending: string): string {
  if (gap !== undefined) return blankLine(prefix, ending) + ending + prefix
  return inParagraph ? ending + prefix : ''
}

/** The separator between an at-rule's content and the next block, and where that block starts. */
function gapAfter(
  {end, prefix}: AtRule,
  text: string,
  ending: string
): {end: number; behind: string} {
  const after = /[ \t]*(?:(\r\n?|\n)([ \t>]*[^\s>]\S{0,9} ?)?)?/y
  after.lastIndex = end
  const [rest = '', lineEnd, nextLine] = after.exec(text) ?? []
  const blank = blankLine(prefix, ending)
  if (!lineEnd && after.lastIndex < text.length) {
    return {end: end + rest.length, behind: blank + ending + prefix}
  }
  // A blank line between items would loosen their list.
  const isApart = !nextLine || (prefix !== '' && /(?:^|[ \t>])(?:[-+*]|\d+[.)]) $/.test(nextLine))
  return {end, behind: isApart ? '' : blank}
}

function blankLine(prefix: string, ending: string): string {
  return ending + prefix.trimEnd()
}
