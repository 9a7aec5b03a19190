import type {SnekdownMessage} from './reporter.ts'

/** A message as a host's log shows it: `path:line:column: reason (rule-id)`, then how it came in. */
export function logLine({
  name,
  reason,
  ruleId,
  importChain = []
}: Pick<SnekdownMessage, 'name' | 'reason' | 'ruleId' | 'importChain'>): string {
  const imports = importChain.map((site) => `\n  imported at ${site}`)
  return `${name}: ${reason} (${ruleId})${imports.join('')}`
}
