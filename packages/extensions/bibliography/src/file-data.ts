import type {DocumentData, Run, UrlOfId} from '@snekdown/core'
import {plainText} from '@snekdown/model'
import {citationsOf} from './citations.ts'
import {toCslJson} from './csl/json.ts'

/** The works of a document, for its host. A style may leave some out of its list: those come last. */
export function worksData(run: Run, urlOf: UrlOfId): Pick<DocumentData, 'works'> {
  const citations = citationsOf(run)
  const works = [...new Set([...citations.listed.keys(), ...citations.works])].map((work) => {
    const id = citations.idOf(work)
    return {
      ...toCslJson(work.key, work.item()),
      formatted: plainText(citations.listed.get(work) ?? []),
      url: id && urlOf(id)
    }
  })
  return {works}
}
