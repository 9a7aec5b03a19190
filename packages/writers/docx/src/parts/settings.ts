import type {PreparedDocument} from '@snekdown/prepare'
import type {Element} from 'xast'
import {element, namespaces, property, w} from '../xml.ts'
import type {Page} from './page.ts'

export function settingsOf({settings, excerpt}: PreparedDocument, page: Page): Element {
  const mathFont = settings.get('pdf.math_font')?.[0] ?? 'Cambria Math'
  const uri = 'http://schemas.microsoft.com/office/word'
  return w('settings', namespaces, [
    property('mirrorMargins', page.mirrors),
    property('defaultTabStop', 420),
    property('evenAndOddHeaders', page.alternates),
    w('footnotePr', {}, [
      excerpt && property('numStart', excerpt.notesBefore + 1),
      w('footnote', {id: -1}),
      w('footnote', {id: 0})
    ]),
    w('compat', {}, [
      // A justified line that ends with a line break stays short.
      w('doNotExpandShiftReturn'),
      // Otherwise Word opens the file in its mode for old documents.
      w('compatSetting', {name: 'compatibilityMode', uri, val: 15})
    ]),
    element('m:mathPr', {}, [element('m:mathFont', {'m:val': mathFont}), element('m:dispDef')])
  ])
}
