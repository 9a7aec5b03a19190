import {didYouMean, Problem, platform, type Run, reasonOf, type Task, wait} from '@snekdown/core'
import {Halt, includesOf, MappedText, rules} from '@snekdown/dialect-shared'
import type Handlebars from 'handlebars'
import {setupOf} from './setup.ts'
import {findTooDeep} from './template-depth.ts'
import {type Piece, TemplateError, traceTemplate, untrace} from './template-trace.ts'

const builtIn = ['if', 'unless', 'each', 'with', 'lookup', 'json']

/** Runs each file of one document as a Handlebars template. */
export class Templates {
  readonly #run: Run
  /** Variables never change, so the result for a text can be reused. */
  readonly #results = new Map<string, Piece[]>()

  constructor(run: Run) {
    this.#run = run
  }

  *fill(text: MappedText): Task<MappedText> {
    if (!text.value.includes('{{')) return text
    const loaded = yield* wait(platform.load('handlebars', () => import('handlebars')))
    const library = 'create' in loaded ? loaded : (loaded as {default: typeof Handlebars}).default
    const pieces = this.#results.get(text.value) ?? this.#attempt(library.create(), text)
    this.#results.set(text.value, pieces)

    const size = pieces.reduce((sum, {length}) => sum + length + 16, 0)
    includesOf(this.#run).grow(Math.max(0, size - text.length), text.siteAt(0))
    return MappedText.join(
      pieces.map(({start, length, written}) =>
        written === undefined ? text.slice(start, start + length) : text.writtenAt(start, written)
      )
    )
  }

  #attempt(handlebars: typeof Handlebars, text: MappedText): Piece[] {
    try {
      return this.#compile(handlebars, text)
    } catch (error) {
      if (error instanceof Halt || error instanceof Problem) throw error
      const {message, offset} = TemplateError.from(error, text)
      this.#run.report(rules['template-invalid'], message, text.siteAt(offset))
      return []
    }
  }

  #compile(handlebars: typeof Handlebars, text: MappedText): Piece[] {
    const run = this.#run
    const includes = includesOf(run)
    const {variables, functions} = setupOf(run)
    const each = handlebars.helpers.each as Handlebars.HelperDelegate
    const site = text.siteAt(0)

    handlebars.registerHelper({
      json(value: unknown): string {
        const json = JSON.stringify(value) ?? ''
        includes.grow(json.length, site)
        return json
      },
      each(this: unknown, list: unknown, options: Handlebars.HelperOptions): string {
        const fn: Handlebars.TemplateDelegate = (context, inner) => {
          const round = options.fn(context, inner)
          includes.spend(round.length, site)
          return round
        }
        return each.call(this, list, {...options, fn})
      },
      'checked value'(value: unknown, name: string, offset: number): unknown {
        if (value !== undefined) return value
        const hint = didYouMean(name, Object.keys(variables)) || '. Write `\\{{` to keep the braces'
        const reason = `The variable \`${name}\` is not set${hint}`
        return run.report(rules['variable-unset'], reason, text.siteAt(offset))
      }
    })
    for (const [name, own] of Object.entries(functions)) {
      handlebars.registerHelper(name, function (this: unknown, ...values: unknown[]) {
        try {
          return own.apply(this, values as never[])
        } catch (error) {
          const {loc} = values.at(-1) as {loc: hbs.AST.SourceLocation}
          throw TemplateError.at(`\`${name}\` failed: ${reasonOf(error)}`, loc.start, text)
        }
      })
    }

    const tooDeep = findTooDeep(text.value, run.limits.nesting)
    if (tooDeep !== undefined) includes.halt('nesting', text.siteAt(tooDeep))
    const program = handlebars.parse(text.value)
    const marks = traceTemplate(program, text, builtIn, Object.keys(functions))
    // Deny inherited properties explicitly, or Handlebars logs each access to one.
    const access = {allowProtoPropertiesByDefault: false, allowProtoMethodsByDefault: false}
    const options = {ignoreStandalone: true, knownHelpers: {log: false}}
    handlebars.unregisterHelper('log')
    const output = handlebars.compile(program, options)(variables, access)
    includes.grow(output.length, site)
    return untrace(output, marks)
  }
}
