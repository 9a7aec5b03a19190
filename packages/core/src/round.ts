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
  const format = new Intl.NumberFormat(locale, {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    numberingSystem: 'latn',
    signDisplay: 'negative',
    useGrouping: grouped
  })
  return format.format(plain as `${number}`).replace('-', '−')
}
