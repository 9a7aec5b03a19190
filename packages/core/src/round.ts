/** Making a format costs a hundred times as much as using it, and a table has many cells. */
const formats = new Map<string, Intl.NumberFormat>()

/**
 * A number with so many decimals, the language's decimal mark and a true minus. Nothing if the text
 * is no number. It is rounded as typed, so `1.005` gives `1.01`.
 */
export function roundNumber(
  typed: string,
  digits: number,
  locale: string,
  grouped = false
): string | undefined {
  const plain = typed.trim().replace('−', '-')
  if (!/^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(plain)) return undefined
  const key = [locale, digits, grouped].join()
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(locale, {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
      numberingSystem: 'latn',
      signDisplay: 'negative',
      useGrouping: grouped
    })
  formats.set(key, format)
  return format.format(plain as `${number}`).replace('-', '−')
}
