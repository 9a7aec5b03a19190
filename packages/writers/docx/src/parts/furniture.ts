// The headers and footers of pages: running heads and page numbers.
import {isBook} from '@snekdown/prepare'
import type {Element} from 'xast'
import {type Context, paragraph, words} from '../context.ts'
import {blocksToXml} from '../markup/blocks.ts'
import {field} from '../markup/fields.ts'
import {namespaces, w} from '../xml.ts'
import type {Layout, RunningHead} from './layout.ts'
import {roomOn} from './page.ts'
import {styles} from './style-list.ts'

type Edge = 'header' | 'footer'
type PageType = 'default' | 'even' | 'first'
type Side = 'left' | 'center' | 'right'

interface Line {
  head: RunningHead | undefined
  /** Where the page's number stands. */
  number: Side | undefined
  isEven: boolean
  width: number
}

export class Furniture {
  readonly #context: Context
  /** By edge and type of page: the line that the last section had, as JSON. */
  readonly #current = new Map<string, string>()
  #count = 0

  constructor(context: Context) {
    this.#context = context
  }

  /**
   * Only what differs from the section before, so that one edit in Word reaches all pages. Where
   * sections start on right-hand pages, LibreOffice takes nothing from the one before.
   */
  referencesFor(layout: Layout): Element[] {
    const {files, page} = this.#context
    const types: PageType[] = page.alternates ? ['default', 'even', 'first'] : ['default', 'first']
    return (['header', 'footer'] as const).flatMap((edge) =>
      types.flatMap((type) => {
        const line = this.#lineFor(edge, type, layout)
        const key = JSON.stringify(line)
        if (this.#current.get(edge + type) === key && !page.mirrors) return []
        this.#current.set(edge + type, key)
        const name = `${edge}${++this.#count}`
        files.addPart(edge, this.#write(edge, line), undefined, name)
        return w(`${edge}Reference`, {type, 'r:id': files.main.add(edge, `${name}.xml`)})
      })
    )
  }

  #lineFor(edge: Edge, type: PageType, {holds, head, isTurned}: Layout): Line {
    const {document, page} = this.#context
    const {settings, title} = document
    const isEven = type === 'even'
    const isShown = settings.get('pdf.display_header_footer') && holds !== 'title'
    const [end, side] = settings.get('pdf.page_number').split('-')
    const hasNumber = isShown && end === (edge === 'header' ? 'top' : 'bottom')
    const hasHead =
      isShown &&
      edge === 'header' &&
      type !== 'first' &&
      !holds &&
      settings.get('pdf.running_heads')
    const isArticle = settings.get('style.class') === 'article' && title !== undefined
    const shown = isBook(document) ? head : isArticle ? {text: title, isLive: false} : undefined
    const number = side === 'outside' ? (isEven ? 'left' : 'right') : (side as Side)
    const {width} = roomOn(page, {isTurned: hasHead && hasNumber && isTurned, isWide: true})
    return {
      head: hasHead ? shown : undefined,
      number: hasNumber ? number : undefined,
      isEven,
      width
    }
  }

  #write(edge: Edge, {head, number, isEven, width}: Line): Element {
    const context = this.#context
    const title = words(head?.text ?? '', context)
    const headRuns = head?.isLive ? field('STYLEREF 1', title) : title
    const numberRuns = number ? field('PAGE', words('1', context)) : []
    const side = number ?? (context.page.alternates && !isEven ? 'right' : 'left')
    const tab = words('\t', context)
    const both =
      number === 'left'
        ? [...numberRuns, ...tab, ...headRuns]
        : [...headRuns, ...tab, ...numberRuns]
    const line = paragraph(
      head && number ? both : [...headRuns, ...numberRuns],
      context,
      styles[edge]
    )
    if (!head || !number) line.align = side
    else if (number === 'center') line.tabs = [{side: 'center', at: Math.round(width / 2)}]
    else line.tabs = [{side: 'right', at: width}]
    return w(edge === 'header' ? 'hdr' : 'ftr', namespaces, blocksToXml([line], context.styleSheet))
  }
}
