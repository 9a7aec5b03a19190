import {text} from '@snekdown/model'
import type {Paragraph} from 'mdast'
import {outputPlanOf} from './output-plan.ts'
import {presentationOf} from './presentation.ts'
import type {Run} from './run.ts'
import type {Site} from './source.ts'

declare module 'mdast' {
  interface ParagraphData {
    /** The TeX of a picture that a build puts in this paragraph's place. */
    snekTikz?: string | undefined
    snekAlt?: string | undefined
  }
}

/** Whether the build will ask TeX for pictures. Hosts and safe mode run no program. */
export function drawsTikz(run: Run): boolean {
  return !run.options.safe && (outputPlanOf(run).target ?? 'md') !== 'md'
}

/** Marks the place of a picture in TeX. It stays if `tex` is absent or cannot be drawn. */
export function tikzPlace(run: Run, position: Site['position'], tex?: string): Paragraph {
  if (tex) presentationOf(run).hasTikz = true
  const children = [
    {type: 'emphasis' as const, children: [text('[Drawing in TeX, not shown here]')]}
  ]
  return {
    type: 'paragraph',
    centered: true,
    children,
    position,
    ...(tex && {data: {snekTikz: tex}})
  }
}
