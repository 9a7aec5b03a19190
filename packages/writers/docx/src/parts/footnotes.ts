import type {FootnoteDefinition} from 'mdast'
import type {Element} from 'xast'
import {run} from '../markup/runs.ts'
import {namespaces, w} from '../xml.ts'
import {Relationships} from './package.ts'

interface Mark {
  number: number
  /** The bookmark around the note's first mark. */
  name: string
}

export class Footnotes {
  readonly relationships = new Relationships()
  readonly marks = new Map<FootnoteDefinition, Mark>()
  readonly written: Element[] = []
  /** Of the note that is being written. */
  current: Mark | undefined

  toXml(): Element {
    const separators = ['separator', 'continuationSeparator'].map((type, index) =>
      w('footnote', {type, id: index - 1}, [w('p', {}, [run([w(type)])])])
    )
    return w('footnotes', namespaces, [...separators, ...this.written])
  }
}
