/** Colours and cursor movements, links and titles, and any other control character. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it removes
const controls = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|[^\P{Cc}\t\r\n]/gu

/** Text as a terminal would leave it, without colours. Of a progress bar, the last state stays. */
export function terminalText(printed: string): string {
  const lines = printed.replace(controls, '').split('\n')
  const shown = lines.map((line) => line.split('\r').findLast(Boolean) ?? '')
  return shown.join('\n').replace(/^\n+/, '').trimEnd()
}
