import type {Block} from '../ast.ts'
import {attributes, div, rawBlock} from '../nodes.ts'
import {idOfStyle, type Style} from './styles.ts'

export const rawFormat = 'opendocument'

export const raw = (xml: string): Block => rawBlock(rawFormat, xml)

/** The styles that a document uses. */
export class StyleSheet {
  readonly named = new Map<string, Style>()
  /** By family and properties: the XML of an unnamed style, and its id. */
  readonly unnamed = new Map<string, {id: string; xml: string}>()

  /** Only paragraphs take the style: on a list or a table, it would replace theirs. */
  styled(style: Style, content: Block[]): Block[] {
    this.named.set(style.name, style)
    const own = attributes('', [], {'custom-style': idOfStyle(style)})
    return content.map((block) => (block.t === 'Para' ? div(own, [block]) : block))
  }

  /** The id of a style for a formula, a table or a part of one. */
  automatic(family: string, properties: string, parent?: string): string {
    const key = `${family} ${properties}`
    const id = this.unnamed.get(key)?.id ?? `Snek${this.unnamed.size + 1}`
    const based = parent ? ` style:parent-style-name="${parent}"` : ''
    const xml = `<style:style style:name="${id}" style:family="${family}"${based}><style:${family}-properties ${properties}/></style:style>`
    this.unnamed.set(key, {id, xml})
    return id
  }
}
