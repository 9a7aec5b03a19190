export type Severity = 'error' | 'warning' | 'info'

/** A kind of message. Its id is public and never changes. */
export interface Rule {
  id: string
  severity: Severity
}

export function defineRules<Id extends string>(severities: Record<Id, Severity>): Record<Id, Rule> {
  const entries = Object.entries<Severity>(severities).map(([id, severity]) => [id, {id, severity}])
  return Object.fromEntries(entries)
}

/** A user's mistake, thrown by code that does not know where in the document it stands. */
export class Problem extends Error {
  readonly rule: Rule

  constructor(rule: Rule, reason: string) {
    super(reason)
    this.rule = rule
  }
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
