import type {Shape} from './page.ts'

export interface RunningHead {
  text: string
  /** Whether it is the text of the last Heading 1, which Word can look up. */
  isLive: boolean
}

export interface Layout extends Shape {
  isRoman?: boolean
  /** A title or a part has its page alone, and an included page fills it. */
  holds?: 'title' | 'page' | undefined
  head?: RunningHead | undefined
}

/** From here on, the layout has these changes. It counts only among the document's own blocks. */
export interface SectionStart {
  type: 'section'
  /** A chapter starts on a right-hand page, if both sides are printed. */
  on: 'samePage' | 'newPage' | 'chapter'
  changes: Layout
}

export function sectionStart(on: SectionStart['on'], changes: Layout = {}): SectionStart {
  return {type: 'section', on, changes}
}
