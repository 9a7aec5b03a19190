// Numbers as siunitx reads and sets them.

export interface NumberStyle {
  decimalMarker: string
  groupSeparator: string
  exponentProduct: string
  /** `1.23 ± 0.04`, rather than `1.23(4)`. */
  separatesUncertainty: boolean
}

export interface FormattedNumber {
  tex: string
  /** Whether a unit after it needs it in parentheses. */
  isSum: boolean
}

const decimal = String.raw`(?:\d+[.,]?\d*|[.,]\d+)`
const form = new RegExp(
  String.raw`^([<>=]|\\(?:approx|sim|[lg]eq?|ll|gg))?([-+]|\\pm|\\mp)?(${decimal})?` +
    String.raw`(?:\((${decimal})\)|(?:\\pm|\+-|±)(${decimal}))?(?:[eEdD]([-+]?${decimal}))?$`
)

/** Format a number. Returns nothing if `typed` is not one. */
export function formatNumber(typed: string, style: NumberStyle): FormattedNumber | undefined {
  const match = typed.length < 200 ? form.exec(typed.replace(/\s|\\,/g, '')) : null
  if (!match) return undefined
  const [, comparator = '', sign = '', value = '', compact, separate, exponent] = match
  if (!value && (exponent === undefined || compact || separate)) return undefined

  const uncertainty =
    separate ?? (compact && style.separatesUncertainty ? spelledOut(compact, value) : undefined)
  let mantissa = `${sign === '+' ? '' : sign} ${value && grouped(value, style)}`.trim()
  if (uncertainty) mantissa += ` \\pm ${grouped(uncertainty, style)}`
  else if (compact) mantissa += `(${compact})`
  if (exponent === undefined) return {tex: `${comparator} ${mantissa}`.trim(), isSum: !!uncertainty}

  const power = `10^{${exponent.replace(/^\+/, '').replace(/^(-?)0+(?=\d)/, '$1')}}`
  const factor = uncertainty ? `(${mantissa})` : mantissa
  const times = value ? ` ${style.exponentProduct} ` : ''
  return {tex: `${comparator} ${factor}${times}${power}`.trim(), isSum: false}
}

/** The `4` of `1.23(4)` is `0.04`. */
function spelledOut(digits: string, value: string): string {
  const places = value.split(/[.,]/)[1]?.length ?? 0
  if (places === 0 || /[.,]/.test(digits)) return digits
  const padded = digits.padStart(places + 1, '0')
  return `${padded.slice(0, -places)}.${padded.slice(-places)}`
}

/** Five digits or more, on either side of the marker, are set in threes. */
function grouped(value: string, {decimalMarker, groupSeparator}: NumberStyle): string {
  const [whole = '', fraction = ''] = value.split(/[.,]/)
  const inThrees = (digits: string, gaps: RegExp): string =>
    digits.length < 5 ? digits : digits.replace(gaps, (before) => before + groupSeparator)
  const integer = inThrees(whole, /\d(?=(?:\d{3})+$)/g) || '0'
  return fraction ? integer + decimalMarker + inThrees(fraction, /\d{3}(?=\d)/g) : integer
}
