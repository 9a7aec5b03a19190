import {outputPlanOf, type Run} from '@snekdown/core'
import type {Dialect} from '@snekdown/dialect-shared'
import {rules} from '@snekdown/dialect-shared'
import {basename} from 'pathe'
import {expandContents} from './contents.ts'
import {expandIncludes} from './include.ts'
import {dollarMath} from './math.ts'
import {activeModules, excluded} from './options.ts'
import {expandReferences} from './references.ts'
import {expandVideos} from './video.ts'

export const markdownPp: Dialect = {
  *expand(entry, context) {
    mentionMarkdownOutput(context.run)
    const modules = activeModules(context)
    let text = yield* expandIncludes(entry, {modules, shift: 0, inCode: false}, context)
    if (modules.has('tableofcontents')) text = expandContents(text, context)
    if (modules.has('reference')) text = expandReferences(text, context)
    return modules.has('youtubeembed') ? expandVideos(text, context) : text
  },
  extensions: (given) => (excluded(given).includes('latexrender') ? [] : [dollarMath])
}

/** MarkdownPP turns `foo.mdpp` into `foo.md`, where a build with no options makes `foo.html`. */
function mentionMarkdownOutput(run: Run): void {
  const name = /^(.*)\.mdpp$/i.exec(basename(run.entry.path ?? ''))?.[1]
  if (name === undefined || !outputPlanOf(run).isDefault) return
  const reason = `The output is a web page. \`-f md\` gives \`${name}.md\`, as MarkdownPP does`
  run.report(rules['output-not-markdown'], reason, {source: run.entry})
}
