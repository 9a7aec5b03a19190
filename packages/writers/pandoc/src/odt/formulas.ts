import {partsOf} from '@snekdown/mathml'
import type {SnekEquation, SnekFormula} from '@snekdown/model'
import type {Element} from 'hast'
import {toHtml} from 'hast-util-to-html'
import type {Inline} from '../ast.ts'
import {rawInline} from '../nodes.ts'
import {withoutControls} from '../program.ts'
import type {Archive} from './archive.ts'
import {rawFormat, type StyleSheet} from './sheet.ts'
import {starMathOf} from './starmath.ts'

const declaration = '<?xml version="1.0" encoding="UTF-8"?>\n'
const onLine = 'style:vertical-pos="middle" style:vertical-rel="text"'
const centered = `${onLine} style:horizontal-pos="center" style:horizontal-rel="paragraph-content" style:wrap="none"`

/** Each formula is a document in the archive. Pandoc would take quadratic time to add them. */
export class Formulas {
  readonly #objects: {xml: string; display: boolean}[] = []
  readonly #sheet: StyleSheet

  constructor(sheet: StyleSheet) {
    this.#sheet = sheet
  }

  write(node: SnekFormula, equation?: SnekEquation): Inline | undefined {
    if (!node.mathml) return undefined
    const content = element(
      'mrow',
      partsOf(equation ? numbered(node.mathml, equation) : node.mathml)
    )
    const annotation = element('annotation', starMathOf(content), {encoding: 'StarMath 5.0'})
    const root = element('math', [element('semantics', [content, annotation])], {
      xmlns: 'http://www.w3.org/1998/Math/MathML',
      display: node.display ? 'block' : 'inline'
    })
    const xml = withoutControls(toHtml(root, {space: 'svg'}))
    const {display} = node
    const index = this.#objects.push({xml, display}) - 1
    const style = this.#sheet.automatic('graphic', display ? centered : onLine, 'Formula')
    return rawInline(
      rawFormat,
      `<draw:frame draw:style-name="${style}" text:anchor-type="${display ? 'paragraph' : 'as-char'}"><draw:object xlink:href="Formula-${index}/" xlink:type="simple" xlink:show="embed" xlink:actuate="onLoad"/></draw:frame>`
    )
  }

  addTo(archive: Archive): void {
    const entries = this.#objects.flatMap(({xml, display}, index) => {
      const folder = `Formula-${index}/`
      archive.write(`${folder}content.xml`, declaration + xml)
      archive.write(`${folder}settings.xml`, declaration + settingsOf(display))
      return [
        manifestEntry(folder, 'application/vnd.oasis.opendocument.formula'),
        manifestEntry(`${folder}content.xml`, 'text/xml'),
        manifestEntry(`${folder}settings.xml`, 'text/xml')
      ]
    })
    archive.replace(
      'META-INF/manifest.xml',
      '</manifest:manifest>',
      (end) => entries.join('') + end
    )
  }
}

function manifestEntry(path: string, type: string): string {
  return `<manifest:file-entry manifest:full-path="${path}" manifest:media-type="${type}"/>\n`
}

/** In text mode, fractions and limits are set small enough for a line. */
function settingsOf(display: boolean): string {
  const odf = 'urn:oasis:names:tc:opendocument:xmlns'
  return `<office:document-settings xmlns:office="${odf}:office:1.0" xmlns:config="${odf}:config:1.0" xmlns:ooo="http://openoffice.org/2004/office" office:version="1.2"><office:settings><config:config-item-set config:name="ooo:configuration-settings"><config:config-item config:name="IsTextMode" config:type="boolean">${!display}</config:config-item></config:config-item-set></office:settings></office:document-settings>`
}

/** A copy of a formula with its number, or the numbers of its rows, at the end. */
function numbered(formula: Element, {number, rows = []}: SnekEquation): Element {
  const copy = structuredClone(formula)
  const label = (text: string | undefined): Element[] =>
    text ? [element('mspace', [], {width: '2em'}), element('mtext', `(${text})`)] : []
  const lines = rows.some((row) => row.number)
    ? partsOf(outerTable(copy) ?? element('mtable', []))
    : []
  const width = lines.reduce((most, line) => Math.max(most, partsOf(line).length), 0)
  for (const [index, line] of lines.entries()) {
    const gaps = Array.from({length: width - partsOf(line).length}, () => element('mtd', []))
    line.children.push(...gaps, element('mtd', label(rows[index]?.number)))
  }
  if (lines.length === 0) copy.children.push(...label(number ?? rows[0]?.number))
  return copy
}

function outerTable(node: Element): Element | undefined {
  return node.tagName === 'mtable' ? node : partsOf(node).map(outerTable).find(Boolean)
}

function element(
  tagName: string,
  content: string | Element[],
  properties: Element['properties'] = {}
): Element {
  const children = typeof content === 'string' ? [{type: 'text' as const, value: content}] : content
  return {type: 'element', tagName, properties, children}
}
