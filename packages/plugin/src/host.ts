import {
  type Extension,
  type Grammar,
  type Parser,
  parseOrReport,
  publishData,
  type Run,
  type Task,
  transform
} from '@snekdown/core'
import {linkTo} from '@snekdown/model'
import {knownLabels} from '@snekdown/syntax-kit'
import type {Root} from 'mdast'
import type {Options as ToMarkdown} from 'mdast-util-to-markdown'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {lowerForHost} from './host-tree.ts'
import {settingsOfText, withSyntax} from './switches.ts'

/** What one of our integrations knows about its host. It is set on the processor's data. */
export interface HostTraits {
  /** What the host does to the text of a page before parsing it. */
  preprocess?: Run['preprocess']
  /** Whether the host reads a page as MDX. By default, it does if the name ends in `.mdx`. */
  isMdx?: ((path: string) => boolean) | undefined
  /** Whether a heading of level 1 replaces the title that the host takes from the front matter. */
  prefersHeading?: boolean | undefined
}

declare module 'unified' {
  interface Data {
    snekdownHost?: HostTraits | undefined
  }
}

/** The fields in which remark-parse and remark-stringify look for extensions. */
export interface RemarkData {
  micromarkExtensions?: Grammar['extensions']
  fromMarkdownExtensions?: Grammar['mdastExtensions']
  toMarkdownExtensions?: ToMarkdown[]
}

/** The pipeline that a run takes place in. */
export interface Pipeline {
  processor: Processor
  extensions: readonly Extension[]
  /** The plugins that come before ours. */
  earlierPlugins: Processor['attachers']
}

/** Turns a run's tree into the standard mdast that a host gets. */
export type Render = (run: Run, pipeline: Pipeline) => Task

/** Render a page as a document of its own. */
export function* renderAlone(run: Run, {processor, extensions}: Pipeline): Task {
  yield* transform(run, extensions)
  publishData(run, extensions, (id) => linkTo(id, []).url)
  lowerForHost(run, readsMdx(processor))
}

export const mdxPlugin = 'remarkMdx'

export function readsMdx({attachers}: Processor): boolean {
  return attachers.some(([plugin]) => plugin.name === mdxPlugin)
}

/** Parses with all the syntax of a host's processor. */
export function hostParser(processor: Processor): Parser {
  const data = processor.data() as RemarkData

  return (run, {source, labels}) => {
    const file = new VFile(source.text)
    settingsOfText.set(file, run.settings)
    return withSyntax(data.micromarkExtensions ?? [], labels ? [knownLabels(labels)] : [], () =>
      parseOrReport(run, source, () => processor.parse(file) as Root)
    )
  }
}
