// What Pandoc cannot write, added to the file that it has made.
import {isBook, type PreparedDocument, sheetOf} from '@snekdown/prepare'
import {withoutControls} from '../program.ts'
import {type Archive, stylesFile} from './archive.ts'
import type {StyleSheet} from './sheet.ts'
import {idOfStyle, type Style} from './styles.ts'

const startingPages = (id: string, master: string): string =>
  `<style:style style:name="${id}" style:family="paragraph" style:master-page-name="${master}"><style:text-properties fo:font-size="2pt"/></style:style>`

const ownStyles = {
  InnerLink: '<style:style style:name="InnerLink" style:family="text"/>',
  TurnedPages: startingPages('TurnedPages', 'Turned'),
  UprightPages: startingPages('UprightPages', 'Standard'),
  PageBreak:
    '<style:style style:name="PageBreak" style:family="paragraph"><style:paragraph-properties fo:break-after="page"/><style:text-properties fo:font-size="2pt"/></style:style>',
  TableFrame:
    '<style:style style:name="TableFrame" style:family="graphic"><style:graphic-properties style:vertical-pos="top" style:vertical-rel="baseline" fo:border="none" fo:padding="0pt"/></style:style>'
}

/** The styles of `reference`, the user's file, win over ours. */
export function finish(
  archive: Archive,
  document: PreparedDocument,
  sheet: StyleSheet,
  reference: Archive | undefined
): void {
  setProperties(archive, document)
  const theirs = reference?.read(stylesFile)
  const set = (id: string, definition: string): void => {
    if (!theirs?.includes(`style:name="${id}"`)) setStyle(archive, id, definition)
  }
  for (const [id, definition] of Object.entries(ownStyles)) set(id, definition)
  for (const style of sheet.named.values()) set(idOfStyle(style), definitionOf(style))
  const unnamed = Array.from(sheet.unnamed.values(), ({xml}) => xml).join('')
  archive.replace('content.xml', '</office:automatic-styles>', (end) => unnamed + end)
  // References, citations and terms look like the text around them.
  archive.replace(
    'content.xml',
    /<text:a (?=[^>]*xlink:href="#)/g,
    (start) => `${start}text:style-name="InnerLink" text:visited-style-name="InnerLink" `
  )
  const {notesBefore} = document.excerpt ?? {}
  if (notesBefore) {
    archive.replace(stylesFile, /note-class="footnote"[^>]*?text:start-value="\d+"/, (start) =>
      start.replace(/\d+"$/, `${notesBefore}"`)
    )
  }
  if (!reference) improveDefaults(archive, document)
  if (!reference && document.direction === 'rtl') turnRightToLeft(archive)
  addTurnedPages(archive)
}

/** A copy of the standard page, with its sides swapped. */
function addTurnedPages(archive: Archive): void {
  const styles = archive.read(stylesFile)
  const master = /<style:master-page [^>]*style:name="Standard".*?<\/style:master-page>/s.exec(
    styles
  )?.[0]
  const name = /page-layout-name="([\w-]+)"/.exec(master ?? '')?.[1]
  if (!master || !name || styles.includes('style:name="Turned"')) return
  const layout = new RegExp(`<style:page-layout [^>]*"${name}".*?</style:page-layout>`, 's')
  archive.replace(
    stylesFile,
    layout,
    (upright) =>
      upright +
      upright
        .replace(`"${name}"`, '"TurnedLayout"')
        .replace('"portrait"', '"landscape"')
        .replace(/fo:page-(?:width|height)/g, (side) =>
          side.endsWith('width') ? 'fo:page-height' : 'fo:page-width'
        )
  )
  const turned = master.replace('"Standard"', '"Turned"').replace(`"${name}"`, '"TurnedLayout"')
  archive.replace(stylesFile, master, () => master + turned)
}

/** Pandoc would print a title that it is given, where we print one only on a title page. */
function setProperties(archive: Archive, {title, settings}: PreparedDocument): void {
  const author = settings.attribute('author')
  const values = {'dc:title': title, 'dc:creator': author, 'meta:initial-creator': author}
  for (const [tag, value = ''] of Object.entries(values)) {
    const text = withoutControls(value).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    const empty = new RegExp(`<${tag}(?: ?/>|></${tag}>)`)
    archive.replace('meta.xml', empty, () => `<${tag}>${text}</${tag}>`)
  }
}

/** The paper, space after code, and chapters on new pages. */
function improveDefaults(archive: Archive, document: PreparedDocument): void {
  const {width, height} = sheetOf(document)
  archive.replace(
    stylesFile,
    /fo:page-width="[^"]*"/,
    () => `fo:page-width="${width.toFixed(3)}in"`
  )
  archive.replace(
    stylesFile,
    /fo:page-height="[^"]*"/,
    () => `fo:page-height="${height.toFixed(3)}in"`
  )
  archive.replace(stylesFile, stylePattern('Preformatted_20_Text'), (style) =>
    style.replace(
      /<style:paragraph-properties[^>]*>/,
      '<style:paragraph-properties fo:margin-bottom="9pt" style:contextual-spacing="true"/>'
    )
  )
  if (!isBook(document)) return
  archive.replace(stylesFile, stylePattern('Heading_20_1'), (style) =>
    style.replace(
      '<style:text-properties',
      '<style:paragraph-properties fo:break-before="page"/>$&'
    )
  )
}

/** Pandoc writes no direction into OpenDocument. Code keeps its own. */
function turnRightToLeft(archive: Archive): void {
  const direction = (mode: string, side: string): string =>
    `style:writing-mode="${mode}" fo:text-align="${side}"`
  setStyle(
    archive,
    'Standard',
    `<style:style style:name="Standard" style:family="paragraph" style:class="text"><style:paragraph-properties ${direction('rl-tb', 'end')}/></style:style>`
  )
  archive.replace(stylesFile, stylePattern('Preformatted_20_Text'), (style) =>
    style.replace('<style:paragraph-properties', `$& ${direction('lr-tb', 'start')}`)
  )
}

function stylePattern(id: string): RegExp {
  return new RegExp(`<style:style\\s[^>]*style:name="${id}"[^>]*?(?:/>|>.*?</style:style>)`, 's')
}

function setStyle(archive: Archive, id: string, definition: string): void {
  archive.replace(stylesFile, stylePattern(id), () => '')
  archive.replace(stylesFile, '</office:styles>', (end) => definition + end)
}

function definitionOf(style: Style): string {
  const {isCharacter, before = 0, after = 0, indent = 0, hanging = 0} = style
  const paragraph = [
    `fo:margin-top="${before}pt" fo:margin-bottom="${after}pt"`,
    `fo:margin-left="${indent + hanging}pt" fo:text-indent="${-hanging}pt"`,
    style.keepsWithNext && 'fo:keep-with-next="always"',
    style.bar && `fo:border-left="3pt solid #${style.bar}" fo:padding-left="8pt"`,
    style.align && `fo:text-align="${style.align}"`
  ]
  const text = [
    style.bold && 'fo:font-weight="bold"',
    style.color && `fo:color="#${style.color}"`,
    style.size && `fo:font-size="${style.size}pt"`
  ]
  const family = isCharacter
    ? 'style:family="text">'
    : `style:family="paragraph" style:parent-style-name="${style.isCaption ? 'Caption' : 'Standard'}"><style:paragraph-properties ${paragraph.filter(Boolean).join(' ')}/>`
  return `<style:style style:name="${idOfStyle(style)}" style:display-name="${style.name}" ${family}<style:text-properties ${text.filter(Boolean).join(' ')}/></style:style>`
}
