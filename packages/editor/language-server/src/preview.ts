import {formatMessage, render} from '@snekdown/build'
import {sectionsOf} from '@snekdown/core'
import type {Book} from './books.ts'
import {sectionsIn} from './outline.ts'

/** The answer to the request `snekdown/preview`. */
export interface Preview {
  /** The book's page, with the unsaved text. Absent if the build has failed. */
  html: string | undefined
  errors: string[]
  /** The id of the first heading of the file that was asked about. */
  start: string | undefined
}

export async function previewOf({options, run}: Book, path: string): Promise<Preview> {
  const {value, messages} = await render({...options, format: 'html', programs: false})
  return {
    html: typeof value === 'string' ? value : undefined,
    errors: messages.filter(({fatal}) => fatal).map((message) => formatMessage(message)),
    start: sectionsIn(sectionsOf(run), path)[0]?.id
  }
}
