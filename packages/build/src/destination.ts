import {type OutputPlan, resolve, stemOf} from '@snekdown/core'
import {markupDialect, readsSnekdown} from '@snekdown/remark/toolkit'
import {basename, dirname, extname, join} from 'pathe'
import {type Format, formatNames, formatOf, formats} from './formats.ts'
import type {BuildOptions} from './options.ts'

/** What a build makes and where it goes: as the options say, else as the entry says. */
export function chooseOutput(options: BuildOptions, plan: OutputPlan = {}): [Format, string] {
  const {cwd = process.cwd(), input = 'output'} = options
  const chosen = options.output === undefined ? undefined : resolve(cwd, options.output)
  const wanted = formatNames.find((name) => name === plan.format)
  const format = options.format ?? formatFor(chosen ?? plan.output, wanted)
  // A chapter does not take the place of its book.
  const suffix = options.only === undefined ? '' : `-${stemOf(options.only)}`
  if (format === 'site') {
    return [format, homeOf(chosen ?? resolve(cwd, dirname(input), `_site${suffix}`))]
  }
  if (chosen !== undefined) return [format, chosen]

  const named = plan.output
  if (named !== undefined && !suffix && format === formatFor(named, wanted)) return [format, named]
  const model = named ?? resolve(cwd, input)
  const name = stemOf(model) + suffix + formats[format].extensions[0]
  return [format, join(dirname(model), name)]
}

/** The first page of a site, whose output is named as its folder or as that page. */
function homeOf(output: string): string {
  return basename(output) === 'index.html' ? output : join(output, 'index.html')
}

/** The format that the entry wants, unless the output's extension is that of another. */
function formatFor(output: string | undefined, wanted: Format | undefined): Format {
  const extension = extname(output ?? '').toLowerCase()
  const fitting = formatNames.filter((name) => formats[name].extensions.includes(extension))
  return wanted && (fitting.length === 0 || fitting.includes(wanted)) ? wanted : formatOf(output)
}

/** Whether Markdown output is the text that the dialects made, rather than written from the tree. */
export function keepsText(options: BuildOptions): boolean {
  return !readsSnekdown(options) && !markupDialect(options) && !options.safe && !options.only
}
