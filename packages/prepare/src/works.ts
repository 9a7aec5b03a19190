import {cslItemsOf} from '@snekdown/bibliography/toolkit'
import {jobOf, type PreparedDocument} from './document.ts'

/** The works that the document cites or lists, as CSL. */
export function worksOf(document: PreparedDocument): ReturnType<typeof cslItemsOf> {
  return cslItemsOf(jobOf(document).run)
}
