import type {BuildResult} from '@snekdown/build'
import {severityOf} from '@snekdown/build/toolkit'

/** An array in which each message has every field; one that does not apply is `null`. */
export function asJson(messages: BuildResult['messages']): string {
  const plain = messages.map((message) => ({
    file: message.file || null,
    line: message.line ?? null,
    column: message.column ?? null,
    severity: severityOf(message),
    ruleId: message.ruleId,
    reason: message.reason,
    importChain: message.importChain ?? []
  }))
  return `${JSON.stringify(plain, undefined, 2)}\n`
}
