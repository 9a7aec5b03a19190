import {type Run, walkBlocks} from '@snekdown/core'
import type {Heading, RootContent} from 'mdast'

const opensChapter = (node: RootContent): boolean =>
  node.type === 'paragraph' &&
  node.children.some((child) => child.type === 'pandocTex' && /^\\chapter[[{]/.test(child.value))

/** Whether chapters are typed as `\chapter`. Then `#` is a section, so each heading moves down. */
export function takeTexChapters(run: Run): boolean {
  if (!run.tree.children.some(opensChapter)) return false
  walkBlocks(run, [
    {
      heading(heading) {
        heading.depth = Math.min(6, heading.depth + 1) as Heading['depth']
      }
    }
  ])
  return true
}

/** With `top-level-division: part`, `#` is a part and `##` a chapter. */
export function takeParts(run: Run): void {
  walkBlocks(run, [
    {
      heading(heading) {
        if (heading.depth === 1) heading.role = 'part'
        else heading.depth = (heading.depth - 1) as Heading['depth']
      }
    }
  ])
}
