import type {SnekdownMessage} from '@snekdown/core'

export interface FormatMessageOptions {
  /** Use a terminal's colours. @default false */
  color?: boolean | undefined
}

export type Severity = 'error' | 'warning' | 'info'

const colors = {error: '1;31', warning: '1;33', info: '1;36', place: '1', faint: '2'}
const excerptWidth = 100
const longestChain = 10

export function severityOf({fatal}: SnekdownMessage): Severity {
  if (fatal) return 'error'
  return fatal === false ? 'warning' : 'info'
}

/** `path:line:column: error: reason (rule-id)`, then the source line and the import chain. */
export function formatMessage(
  message: SnekdownMessage,
  options: FormatMessageOptions = {}
): string {
  const {name, reason, ruleId, excerpt, line, column = 1, importChain = []} = message
  const paint = (role: keyof typeof colors, text: string): string =>
    options.color ? `\x1b[${colors[role]}m${text}\x1b[0m` : text
  const severity = severityOf(message)
  const lines = [
    `${paint('place', `${printable(name)}:`)} ${paint(severity, `${severity}:`)} ${printable(reason)} ${paint('faint', `(${ruleId})`)}`
  ]

  if (excerpt?.trim() && line !== undefined) {
    const [before, after] = around(excerpt, column - 1)
    lines.push(
      `${paint('faint', `  ${line} |`)} ${before}${after}`,
      `${paint('faint', `  ${' '.repeat(String(line).length)} |`)} ${' '.repeat(widthOf(before))}${paint(severity, '^')}`
    )
  }

  const chain = importChain.map((place) => `imported from ${printable(place)}`)
  const hidden = chain.length - longestChain
  if (hidden > 1) chain.splice(longestChain / 2, hidden, `… ${hidden} more imports`)
  return [...lines, ...chain.map((link) => paint('faint', `  ${link}`))].join('\n')
}

/** Text that cannot move the cursor, change colours or reverse the line that it is printed in. */
export function printable(text: string): string {
  return text
    .replace(/\r?\n|\t/g, ' ')
    .replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, '\ufffd')
    .toWellFormed()
}

/** The parts of a line before and after an index, cut so that both fit a terminal. */
function around(line: string, index: number): [before: string, after: string] {
  const start = Math.max(0, Math.min(index - excerptWidth / 2, line.length - excerptWidth))
  const end = start + excerptWidth
  return [
    (start > 0 ? '…' : '') + printable(line.slice(start, index)),
    printable(line.slice(index, end)) + (end < line.length ? '…' : '')
  ]
}

/** In a terminal's cells: accents take none, and East Asian characters and emoji take two. */
function widthOf(text: string): number {
  const wide =
    /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/gu
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, '').replace(wide, '  ')].length
}
