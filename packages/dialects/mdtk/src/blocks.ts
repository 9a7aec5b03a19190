import {blockElement, limitProblem, type Run} from '@snekdown/core'
import {Halt, holdsBlocks, rules} from '@snekdown/dialect-shared'
import {isParent, setChildren, text} from '@snekdown/model'
import type {Blockquote, Parents, Root, RootContent} from 'mdast'
import {containerFor, diagramFor, elementFor} from './elements.ts'
import {type BlockMark, blockMark, type Marked} from './marks.ts'
import {setAttributes} from './properties.ts'
import type {Opener} from './scan.ts'
import {Sections} from './sections.ts'
import {setupOf} from './setup.ts'

const loneMark = new RegExp(`^${blockMark.source}$`)

/** Turn the marks between blocks into containers, sections and elements. Returns the empty TOCs. */
export function foldBlocks(run: Run, root: Root, {blocks}: Marked): Blockquote[] {
  const sections = new Sections(run)
  const splits = setupOf(run).switches.nest !== false
  const ended = new Set<Opener>()
  const tocs: Blockquote[] = []

  fold(root, undefined, 0)
  root.children = sections.finish()
  return tocs

  function fold(parent: Parents, list: Parents | undefined, depth: number): void {
    const own: RootContent[] = []
    const open: {opener: Opener; node: Blockquote}[] = []
    const siblings = (): RootContent[] =>
      open.at(-1)?.node.children ?? (parent === root ? sections.content : own)

    for (const node of parent.children) {
      const mark =
        node.type === 'html' ? blocks[Number(loneMark.exec(node.value.trim())?.[1])] : undefined
      if (mark?.type === 'rule' || node.type === 'thematicBreak') {
        addRule(node, mark?.type === 'rule' ? mark : undefined)
      } else if (mark) follow(mark)
      else {
        if (node.type === 'list' || (isParent(node) && holdsBlocks(node))) {
          fold(node, parent, depth + open.length + 1)
        }
        siblings().push(node)
      }
      // Close the containers whose closing line was inside a list or a quote.
      for (let last = open.at(-1); last && ended.has(last.opener); last = open.at(-1)) open.pop()
    }
    if (parent !== root) setChildren(parent, own)

    function addRule(
      node: RootContent,
      mark: Extract<BlockMark, {type: 'rule'}> | undefined
    ): void {
      const isBreak = splits && parent === root && !open.some(({opener}) => opener.isClosed)
      if (isBreak) open.length = 0
      const added: RootContent = isBreak
        ? sections.split(mark?.depth ?? 1)
        : {type: 'thematicBreak', position: node.position}
      if (!isBreak) siblings().push(added)
      if (mark) setAttributes(run, added, mark.attributes, mark.site)
    }

    function follow(mark: BlockMark): void {
      const add = (node: RootContent | undefined): void => void (node && siblings().push(node))
      if (mark.type === 'open') openContainer(mark)
      else if (mark.type === 'close') closeContainer(mark.opener)
      else if (mark.type === 'diagram') add(diagramFor(run, mark))
      else if (mark.type === 'attributes') addToPrevious(mark)
      else if (mark.type === 'toc') {
        tocs.push(blockElement('div', {className: ['table-of-contents']}, []))
        add(tocs.at(-1))
      } else if (mark.type === 'at-rule') {
        if (mark.name === 'section') sections.describe(mark.values, mark.site)
        else add(elementFor(run, mark))
      }
    }

    function openContainer(opener: Extract<BlockMark, {type: 'open'}>): void {
      if (depth + open.length >= run.limits.nesting) {
        run.reportProblem(limitProblem(run.limits, 'nesting'), opener.site)
        throw new Halt()
      }
      if (!opener.isClosed) {
        const reason = `This container is never closed. Add a line \`-${opener.classes[0]}\``
        run.report(rules['container-unclosed'], reason, opener.site)
      }
      const node = containerFor(opener)
      siblings().push(node)
      open.push({opener, node})
    }

    function closeContainer(opener: Opener): void {
      ended.add(opener)
      const index = open.findIndex((each) => each.opener === opener)
      if (index >= 0) open.length = index
    }

    /** On a line of their own below an item's text, attributes are the list's. */
    function addToPrevious({
      attributes,
      site,
      typed
    }: Extract<BlockMark, {type: 'attributes'}>): void {
      const previous = siblings().at(-1)
      const endsItem =
        parent.type === 'listItem' && previous === own[0] && previous?.type === 'paragraph'
      const target = endsItem ? list : previous
      if (target && !['html', 'definition'].includes(target.type)) {
        setAttributes(run, target, attributes, site)
      } else siblings().push({type: 'paragraph', children: [text(typed)]})
    }
  }
}
