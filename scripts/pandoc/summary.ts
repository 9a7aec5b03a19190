// What is compared of two trees. Ours is resolved and Pandoc's is not, so both leave out what
// only a resolved tree has: numbers, labels, generated lists and the text of citations.
import {isReferenceKey} from '@snekdown/dialect-pandoc/toolkit'
import type {Attributes, Block, Inline} from '@snekdown/writer-pandoc/toolkit'

type Counted =
  'headings' | 'inline formulas' | 'display formulas' | 'citations' | 'notes' | 'figures' | 'tables'

export interface Summary {
  /** A short text for each thing that is counted. */
  items: Record<Counted, string[]>
  paragraphs: string[]
}

type Node =
  Block | Inline | {t: 'Quoted'; c: [{t: string}, Inline[]]} | {t: 'LineBlock'; c: Inline[][]}

const mathEnvironment =
  /^\\begin\{(?:equation|align|alignat|flalign|gather|multline|eqnarray|displaymath)\*?\}/
const texCitation = /^\\(?:(?:paren|auto|foot|text)?cite[pt]?|citeyearpar)\b.*\{([^{}]+)\}$/is
const texReference = /^\\(?:eq|auto|c|page|name|v)?ref\*?\{([^{}]+)\}$/i
const statement =
  /^(?:theorem|lemma|corollary|proposition|conjecture|definition|example|exercise|solution|remark|algorithm|proof)$/
const callout = /^(?:callout.*|note|tip|important|warning|caution)$/
const generated = /^(?:contents|csl-bib-body|title|label|header-section-number)$/

export function summarize(pandocs: Block[], ours: Block[]): [Summary, Summary] {
  /** The ids that references lead to, and those of code that is run to make a figure or table. */
  const [targets, cells] = [new Set<string>(), new Set<string>()]
  const headingIds = new Set<string>()
  eachNode(pandocs, (node) => {
    if (node.t === 'Header') headingIds.add(node.c[1][0].toLowerCase())
    const labels = node.t === 'CodeBlock' ? node.c[1].matchAll(/\| *label: *"?([^\s",]+)/g) : []
    for (const [, label = ''] of labels) cells.add(label)
    if (node.t === 'CodeBlock' && /^fig[-:]/.test(node.c[0][0])) cells.add(node.c[0][0])
    if (node.t === 'Cite') for (const work of node.c[0]) targets.add(work.citationId.toLowerCase())
    if (node.t !== 'RawInline') return
    const keys = texReference.exec(node.c[1])?.[1]?.split(',') ?? []
    for (const key of keys) targets.add(key.trim().toLowerCase())
  })
  return [summaryOf(pandocs, false), summaryOf(ours, true)]

  function summaryOf(blocks: Block[], isOurs: boolean): Summary {
    const paragraphs: string[] = []
    const items: Summary['items'] = {
      headings: [],
      'inline formulas': [],
      'display formulas': [],
      citations: [],
      notes: [],
      figures: [],
      tables: []
    }
    textOf(blocks)
    return {items, paragraphs}

    /** Notes what is in a part of the tree, and gives the text of its inlines. */
    function textOf(value: unknown): string {
      if (Array.isArray(value)) return value.map(textOf).join('')
      return isNode(value) ? nodeText(value) : ''
    }

    function count(name: Counted, text: string): string {
      items[name].push(text.replace(/\s+/g, ' ').trim().slice(0, 80))
      return ''
    }

    function addParagraph(text: string): string {
      if (normalize(text)) paragraphs.push(normalize(text))
      return ''
    }

    function nodeText(node: Node): string {
      switch (node.t) {
        case 'Str':
          return node.c
        case 'Space':
        case 'SoftBreak':
        case 'LineBreak':
          return ' '
        case 'Code':
          return node.c[1]
        case 'Quoted':
          return node.c[0].t === 'DoubleQuote' ? `"${textOf(node.c[1])}"` : `'${textOf(node.c[1])}'`
        case 'Math':
          return node.c[0].t === 'InlineMath'
            ? `${count('inline formulas', node.c[1])}⟨math⟩`
            : display(node.c[1])
        case 'RawInline':
          return raw(node.c[1])
        case 'RawBlock':
          return addParagraph(raw(node.c[1]))
        case 'Cite':
          for (const {citationId: key} of node.c[0]) {
            if (!isReferenceKey(key) && !headingIds.has(key.toLowerCase())) count('citations', key)
          }
          return ''
        case 'Link':
          return targets.has(node.c[2][0].slice(1).toLowerCase()) ? '' : textOf(node.c[1])
        case 'Image':
          return ''
        case 'Note':
          return count('notes', textOf(node.c) + (paragraphs.at(-1) ?? ''))
        case 'Header':
          return count('headings', textOf(node.c[2]))
        case 'Para':
        case 'Plain':
          return addParagraph(textOf(node.c))
        case 'LineBlock':
          return addParagraph(node.c.map(textOf).join(' '))
        case 'DefinitionList':
          return node.c.map(([term, rest]) => addParagraph(textOf(term)) + textOf(rest)).join('')
        case 'Figure':
          if (cells.has(node.c[0][0])) return ''
          return count('figures', node.c[0][0]) + textOf([node.c[1][1], node.c[2]])
        case 'Table':
          return count('tables', node.c[0][0]) + textOf([node.c[1][1], node.c.slice(3)])
        case 'Span':
          return isLeftOut(node.c[0]) ? '' : textOf(node.c[1])
        case 'Div':
          return isLeftOut(node.c[0]) ? '' : divText(node.c[0], node.c[1])
        default:
          return 'c' in node ? textOf(node.c) : ''
      }
    }

    /** One that only defines macros shows nothing. */
    function display(tex: string): string {
      const isEmpty = /^(?:\s*\\(?:(?:re)?newcommand|def|DeclareMathOperator)\b.*)*\s*$/.test(tex)
      return isEmpty ? '' : `${count('display formulas', tex)} ⟨display⟩ `
    }

    function raw(value: string): string {
      if (mathEnvironment.test(value)) return display(value)
      for (const key of texCitation.exec(value)?.[1]?.split(',') ?? []) {
        count('citations', key)
      }
      return value.startsWith('\\eqref') ? '()' : ''
    }

    function divText([id, classes, pairs]: Attributes, content: Block[]): string {
      const [first, ...rest] = content
      const isStatement = classes.some((name) => statement.test(name))
      if (isOurs) {
        if (!isStatement || first?.t !== 'Para') return textOf(content)
        return textOf([{t: 'Para', c: first.c.slice(1)}, rest])
      }
      if (/^fig[-:]/.test(id)) count('figures', id)
      const takesTitle =
        isStatement ||
        /^(?:thm|lem|cor|prp|cnj|def|exm|exr|sol|rem|alg)[-:]/.test(id) ||
        classes.some((name) => callout.test(name))
      const hasTitle = pairs.some(([key]) => key === 'title' || key === 'name')
      return textOf(takesTitle && !hasTitle && first?.t === 'Header' ? rest : content)
    }

    /** `-f pandoc` is the way to LaTeX, so Quarto's conditions hold as they do for a PDF. */
    function isLeftOut([id, classes, pairs]: Attributes): boolean {
      if (classes.includes('abstract')) return true
      if (isOurs) return cells.has(id) || classes.some((name) => generated.test(name))
      const holds = pairs.every(
        ([key, value]) =>
          !/^(?:when|unless)-/.test(key) || /^(?:pdf|latex)$/.test(value) === key.startsWith('when')
      )
      return classes.includes(holds ? 'content-hidden' : 'content-visible')
    }
  }
}

/** Without what Pandoc leaves to its filters, and with one kind of space and of quote. */
function normalize(text: string): string {
  return text
    .replace(/^: (?=.*\{ *#lst:)|\{ *#(?:eq|tbl|lst)[-:][^}]*\}|\{\{<.*?>\}\}|∎/g, '')
    .replace(/[‘’‚]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/\s+/g, ' ')
    .replace(/ (?=[.,;:)])/g, '')
    .trim()
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 't' in value
}

function eachNode(value: unknown, visit: (node: Node) => void): void {
  if (Array.isArray(value)) for (const item of value) eachNode(item, visit)
  if (!isNode(value)) return
  visit(value)
  if ('c' in value) eachNode(value.c, visit)
}
