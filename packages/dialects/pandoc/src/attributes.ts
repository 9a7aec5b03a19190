import {matchAt} from '@snekdown/syntax-kit'

/** `{#id .class key=value}`. */
export interface Attributes {
  id?: string | undefined
  classes: string[]
  values: Record<string, string>
  /** `{=html}`. */
  format?: string | undefined
}

const name = String.raw`[\p{L}\p{N}_][\p{L}\p{N}\p{M}_:.-]*`
const value = String.raw`"((?:\\[^]|[^"\\])*)"|'((?:\\[^]|[^'\\])*)'|[“„]([^“”]*)[”“]|([^\s{}]*)`
const item = new RegExp(String.raw`\s*(?:#(${name})|\.(${name})|(-)|(${name})=(?:${value}))`, 'uy')
const rawFormat = /\{\s*=([\w-]+)\s*\}/y
const closer = /\s*\}/y

export const noAttributes = (): Attributes => ({classes: [], values: {}})

/** The attributes that start at `start`, and where they end. */
export function readAttributes(
  text: string,
  start = 0
): {attributes: Attributes; end: number} | undefined {
  if (text[start] !== '{') return undefined
  const attributes = noAttributes()
  const raw = matchAt(rawFormat, text, start)
  if (raw) return {attributes: {...attributes, format: raw[1]}, end: start + raw[0].length}

  let end = start + 1
  for (let match = matchAt(item, text, end); match; match = matchAt(item, text, end)) {
    const [whole, id, className, dash, key, double, single, curly, bare] = match
    const typed = (double ?? single ?? curly ?? bare ?? '')
      .replace(/\\(["'\\])/g, '$1')
      .replace(/\n\s*/g, ' ')
    if (id || key === 'id') attributes.id = id ?? typed
    else if (className || dash) attributes.classes.push(className ?? 'unnumbered')
    else if (key === 'class') attributes.classes.push(...typed.split(/\s+/).filter(Boolean))
    else if (key && key !== '__proto__') attributes.values[key] = typed
    end += whole.length
  }
  const closed = matchAt(closer, text, end)
  return closed ? {attributes, end: end + closed[0].length} : undefined
}
