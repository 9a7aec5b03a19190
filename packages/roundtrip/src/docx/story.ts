import type {XmlElement} from '@rgrove/parse-xml'
import {type Char, signs, wordsOf} from '../chars.ts'
import {childrenOf, descendantsOf, find} from './archive.ts'
import {
  authorOf,
  describeFormat,
  formatOf,
  kindOf,
  type StyleNames,
  type Tracking,
  trackingIn,
  trackingOf
} from './properties.ts'

/** What a reviewer says about the characters from `from` up to `to`. */
export interface Remark {
  author: string
  text: string
  from: number
  to: number
}

/** The other parts of the file, which its text refers to. */
export interface Parts {
  styles: StyleNames
  /** By the name of a mark's element, and its id. */
  notes: ReadonlyMap<string, XmlElement>
  urls: ReadonlyMap<string | undefined, string>
}

interface Scope extends Omit<Char, 'value'> {
  /** It is the text of a removed note, which goes with its mark. */
  isUntracked?: boolean
}

const characters: Record<string, string> = {
  'w:tab': ' ',
  'w:ptab': ' ',
  'w:cr': '\n',
  'w:softHyphen': '\u00AD',
  'w:noBreakHyphen': '\u2011'
}

/** Reads paragraphs and tables into one row of characters. Notes and text boxes come last. */
export class Story {
  /** It starts as if after a paragraph, so that every character has one before it. */
  readonly chars: Char[] = [{value: signs.paragraphEnd, format: 0, kind: ''}]
  /** The changes that are not changes of text. Those of the layout have no words. */
  readonly remarks: Remark[] = []
  /** What each comment is about, by its id. */
  readonly anchors = new Map<string | undefined, {from: number; to: number}>()
  readonly #parts: Parts
  readonly #asides: [XmlElement, Scope][] = []
  readonly #notes = new Set<XmlElement>()
  #openFields = 0

  constructor(root: XmlElement, parts: Parts) {
    this.#parts = parts
    this.#readAll(root, {format: 0, kind: ''})
    for (const [aside, scope] of this.#asides) {
      this.#openFields = 0
      this.#readAll(aside, scope)
    }
  }

  #readAll(parent: XmlElement | undefined, scope: Scope): void {
    const children = childrenOf(parent)
    for (const [index, child] of children.entries()) {
      const isFormula = child.name.startsWith('m:oMath')
      this.#read(child, isFormula ? {...scope, ...trackingOfEmptyRun(children[index - 1])} : scope)
    }
  }

  #read(element: XmlElement, scope: Scope): void {
    const {name, attributes} = element
    const from = this.chars.length
    if (name === 'w:t' || name === 'w:delText')
      this.#add(element.text.replace(/[\t\r\n]/g, ' '), scope)
    else if (name === 'w:r') this.#readRun(element, scope)
    else if (name === 'w:p') this.#readParagraph(element, scope)
    else if (name === 'w:tr')
      this.#readAll(element, {...scope, ...trackingIn(find(element, 'w:trPr'))})
    else if (name === 'w:tc')
      this.#readCell(element, {...scope, ...trackingIn(find(element, 'w:tcPr'))})
    else if (name === 'm:oMath') this.#readFormula(element, scope)
    else if (/^w:(?:drawing|pict|object)$/.test(name)) this.#readPicture(element, scope)
    else if (/^w:(?:foot|end)noteReference$/.test(name)) this.#readNote(element, scope)
    else if (/^w:comment(?:Range(?:Start|End)|Reference)$/.test(name)) this.#readAnchor(element)
    else if (name === 'mc:AlternateContent') this.#readAll(childrenOf(element)[0], scope)
    else if (name === 'w:fldSimple') this.#readAll(element, {...scope, isVolatile: true})
    else if (name === 'w:fldChar') {
      const step = {begin: 1, end: -1}[attributes['w:fldCharType'] ?? ''] ?? 0
      this.#openFields = Math.max(this.#openFields + step, 0)
    } else if (name === 'w:br')
      this.#add(/page|column/.test(attributes['w:type'] ?? '') ? ' ' : '\n', scope)
    else if (name === 'w:sym')
      this.#add(String.fromCharCode(Number.parseInt(attributes['w:char'] ?? '', 16)), scope)
    else if (Object.hasOwn(characters, name)) this.#add(characters[name] ?? '', scope)
    else if (/^w:(?:tbl|tr|tc|sect)Pr/.test(name)) {
      const change = find(element, `${name}Change`)
      if (change) this.#remark(authorOf(change), '', from)
    } else if (!name.endsWith('Pr')) this.#readAll(element, {...scope, ...trackingOf(element)})

    const url = name === 'w:hyperlink' && this.#parts.urls.get(attributes['r:id'])
    const added = this.chars[from]?.added
    if (url && added && this.chars.at(-1)?.added) this.#remark(added, `Link this to ${url}`, from)
  }

  #add(text: string, scope: Scope, content?: string): void {
    const {format, kind, noteMark, isUntracked} = scope
    const {added, removed}: Tracking = isUntracked ? {} : scope
    const isVolatile = scope.isVolatile || this.#openFields > 0
    for (const value of text.split('')) {
      this.chars.push({value, format, kind, added, removed, isVolatile, content, noteMark})
    }
  }

  /** A remark that goes on in the next run is one remark. */
  #remark(author: string, text: string, from: number): void {
    const last = this.remarks.at(-1)
    const to = this.chars.length
    if (last?.to === from && last.author === author && last.text === text) last.to = to
    else this.remarks.push({author, text, from, to})
  }

  #readRun(run: XmlElement, scope: Scope): void {
    const from = this.chars.length
    const properties = find(run, 'w:rPr')
    const format = formatOf(properties)
    this.#readAll(run, {...scope, format})
    const change = find(properties, 'w:rPrChange')
    if (!change || scope.added || scope.removed || from === this.chars.length) return
    this.#remark(authorOf(change), describeFormat(formatOf(find(change, 'w:rPr')), format), from)
  }

  #readParagraph(paragraph: XmlElement, outer: Scope): void {
    const from = this.chars.length
    const properties = find(paragraph, 'w:pPr')
    const scope = {...outer, kind: kindOf(properties, this.#parts.styles)}
    this.#readAll(paragraph, scope)

    const change = find(properties, 'w:pPrChange')
    if (change && this.chars.slice(from).some(({added, removed}) => !added && !removed)) {
      const isSame = kindOf(find(change, 'w:pPr'), this.#parts.styles) === scope.kind
      const kind = scope.kind.replace(/^item \d+$/, 'list item')
      this.#remark(authorOf(change), isSame ? '' : `Give this the style "${kind}"`, from)
    }
    this.#add(signs.paragraphEnd, {...scope, ...trackingIn(find(properties, 'w:rPr'))})
  }

  /** The end of a cell is the end of its last paragraph. */
  #readCell(cell: XmlElement, scope: Scope): void {
    const from = this.chars.length
    this.#readAll(cell, scope)
    if (this.chars.length > from && this.chars.at(-1)?.value === signs.paragraphEnd)
      this.chars.pop()
    this.#add(signs.cellEnd, scope)
  }

  /** A formula is one character. Word tracks each of its runs, even where it changes as a whole. */
  #readFormula(formula: XmlElement, scope: Scope): void {
    const from = this.chars.length
    const inside = descendantsOf(formula)
    const runs = inside
      .filter(({name}) => name === 'm:t')
      .map((text) => ({text: text.text, ...trackingAround(text, formula)}))
    const textWithout = (key: keyof Tracking): string =>
      runs.flatMap((run) => (run[key] ? [] : run.text)).join('')
    const [before, after] = [textWithout('added'), textWithout('removed')]
    const {added, removed}: Tracking = Object.assign({}, ...runs)

    const whole = {...(!before && added && {added}), ...(!after && removed && {removed})}
    this.#add(signs.formula, {...scope, ...whole}, before || after)
    const author = added ?? removed
    if (author && before && after) this.#remark(author, `Change the formula to ${after}`, from)
    for (const element of inside)
      if (element.name.startsWith('w:comment')) this.#readAnchor(element, from)
  }

  #readPicture(picture: XmlElement, scope: Scope): void {
    const boxes = descendantsOf(picture).filter(({name}) => name === 'w:txbxContent')
    if (boxes.length === 0) this.#add(signs.picture, scope)
    for (const box of boxes) this.#asides.push([box, {...scope, format: 0}])
  }

  #readNote({name, attributes}: XmlElement, scope: Scope): void {
    const note = this.#parts.notes.get(`${name} ${attributes['w:id']}`)
    const {chars} = note ? new Story(note, {...this.#parts, notes: new Map()}) : {chars: []}
    this.#add(signs.note, {...scope, format: 0}, wordsOf(chars.slice(1, -1)).trim())
    if (!note || scope.added || this.#notes.has(note)) return
    this.#notes.add(note)
    const isRemoved = !!scope.removed
    const noteMark = this.chars.at(-1)
    this.#asides.push([
      note,
      {format: 0, kind: '', noteMark, isUntracked: isRemoved, isVolatile: isRemoved}
    ])
  }

  #readAnchor({name, attributes}: XmlElement, from = this.chars.length): void {
    const known = this.anchors.get(attributes['w:id'])
    if (!known) this.anchors.set(attributes['w:id'], {from, to: this.chars.length})
    else if (name === 'w:commentRangeEnd') known.to = this.chars.length
  }
}

/** LibreOffice tracks a formula as an empty run before it. */
function trackingOfEmptyRun(element: XmlElement | undefined): Tracking | undefined {
  const run = childrenOf(element, 'w:r').at(-1)
  const isEmpty = run && childrenOf(run).every(({name}) => name === 'w:rPr')
  return element && isEmpty ? trackingOf(element) : undefined
}

function trackingAround(element: XmlElement, outermost: XmlElement): Tracking {
  const parent = element.parent as XmlElement
  return element === outermost ? {} : {...trackingOf(element), ...trackingAround(parent, outermost)}
}
