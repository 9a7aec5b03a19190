import type {PreparedDocument} from '@snekdown/prepare'
import {element, schemas, serialize, text} from '../xml.ts'
import type {Package} from './package.ts'

/** The title, the author and so on. It holds no date, so that equal sources give equal files. */
export function addProperties({title, settings, locale}: PreparedDocument, files: Package): void {
  const values = {
    'dc:title': title,
    'dc:creator': settings.attribute('author'),
    'dc:description': settings.attribute('description'),
    'dc:language': locale,
    'cp:keywords': settings.get('metadata.keywords')?.join(', ')
  }
  const root = element(
    'cp:coreProperties',
    {
      'xmlns:cp': `${schemas}/package/2006/metadata/core-properties`,
      'xmlns:dc': 'http://purl.org/dc/elements/1.1/'
    },
    Object.entries(values).map(([name, value]) => !!value && element(name, {}, [text(value)]))
  )
  const path = 'docProps/core.xml'
  files.addFile(path, serialize(root), 'application/vnd.openxmlformats-package.core-properties+xml')
  files.root.add(`${schemas}/package/2006/relationships/metadata/core-properties`, path)
}
