import {didYouMean, type Task} from '@snekdown/core'
import type {Context} from '../dialect.ts'
import {rules} from '../rules.ts'
import {fenceFor} from '../shared/fence.ts'
import {endingOf, linesOf, missingEnding} from '../shared/lines.ts'
import {type Edit, MappedText} from '../shared/mapped-text.ts'
import {arityOf, usages} from './at-rules.ts'
import {type Directive, scan} from './scan.ts'
import {searchFolders, setupOf} from './setup.ts'
import {Templates} from './template.ts'

type AtRule = Extract<Directive, {type: 'at-rule'}>

/** One mdtk text that needs no other: templates are filled, and `@include` and `@code` followed. */
export function* flatten(entry: MappedText, {document, includes}: Context): Task<MappedText> {
  const templates = new Templates(document)
  return yield* expand(entry)

  function* expand(template: MappedText): Task<MappedText> {
    const text = yield* templates.fill(template)
    if (!text.value.includes('@')) return text
    const ending = endingOf(text.value)
    const edits: Edit[] = []

    for (const directive of scan(text.value, setupOf(document).switches).directives) {
      check(directive, text)
      if (directive.type !== 'at-rule' || !['include', 'code'].includes(directive.name)) continue
      const content = yield* contentOf(directive, text, ending)
      edits.push(asBlocks(directive, content ?? MappedText.empty, text, ending))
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
    const folders = searchFolders(document, site)
    const file = yield* includes.include({target, site, folders, nests})
    if (!file || nests) return file && (yield* expand(file))

    const fence = fenceFor(file.value)
    const opening = text.writtenAt(start, fence + language.replace(/[`\r\n]/g, '') + ending)
    return MappedText.join([opening, file, missingEnding(file.value, ending) + fence])
  }

  /** Put content where an at-rule stood, apart from the blocks around it. */
  function asBlocks(rule: AtRule, content: MappedText, text: MappedText, ending: string): Edit {
    const {start, prefix} = rule
    const blank = ending + prefix.trimEnd()
    const after = /[ \t]*(?:(\r\n?|\n|$)([ \t>]*[^\s>]\S{0,9} ?)?)?/y
    after.lastIndex = rule.end
    const [rest = '', lineEnd, nextLine] = after.exec(text.value) ?? []

    const body = content.slice(0, content.value.search(/(?:\r\n?|\n)?$/))
    const starts = prefix ? Array.from(linesOf(body.value), (line) => line.start).slice(1) : []
    includes.grow(starts.length * (prefix.length + 16), text.siteAt(start))
    const indented = body.edit(starts.map((at) => ({start: at, end: at, text: prefix})))

    const followsText = /[)]/.test(text.value.slice(Math.max(0, start - 2), start).trim())
    const before = followsText ? blank + ending + prefix : rule.inParagraph ? ending + prefix : ''
    // A blank line between items would loosen their list.
    const isApart = !nextLine || (prefix !== '' && /(?:^|[ \t>])(?:[-+*]|\d+[.)]) $/.test(nextLine))
    const behind = lineEnd === undefined ? blank + ending + prefix : isApart ? '' : blank
    const end = rule.end + (lineEnd === undefined ? rest.length : 0)
    return {start, end, text: MappedText.join([text.writtenAt(start, before), indented, behind])}
  }

  function check(directive: Directive, text: MappedText): void {
    const report = (id: keyof typeof rules, reason: string): void =>
      document.report(rules[id], reason, text.siteAt(directive.start))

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
