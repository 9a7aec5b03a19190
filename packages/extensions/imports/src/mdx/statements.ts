// The little of ESTree that moving `import` and `export` statements takes.

interface Name {
  type: string
  name?: string
  value?: unknown
}

export interface Specifier {
  type: string
  local?: Name
  imported?: Name
  exported?: Name
}

export interface Statement {
  type: string
  source?: {value: string; raw?: string} | null
  specifiers?: Specifier[]
  declaration?: {id?: Name | null; declarations?: {id: Name}[]} | null
}

/** An MDX block of `import` and `export` statements. */
export interface EsmNode {
  type: string
  value: string
  data?: {estree?: {body: Statement[]} | null}
}

/** The name that a specifier gives, and the one that it takes from its module. */
export function namesOf({
  type,
  local,
  imported,
  exported
}: Specifier): [given: string, taken: string] {
  if (exported) return [nameOf(exported), nameOf(local)]
  const whole = type === 'ImportNamespaceSpecifier' ? '*' : 'default'
  return [nameOf(local), imported ? nameOf(imported) : whole]
}

/** The names of `export const a = 1, b = 2`, `export function c() {}` and the like. */
export function declaredNames({declaration}: Statement): string[] {
  const ids = declaration?.declarations?.map(({id}) => id) ?? [declaration?.id]
  return ids.flatMap((id) => id?.name ?? [])
}

function nameOf(name: Name | undefined): string {
  return name?.name ?? String(name?.value)
}
