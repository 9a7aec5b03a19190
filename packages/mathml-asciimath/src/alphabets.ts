/** Where each run of a style starts in Unicode's Mathematical Alphanumeric Symbols. */
interface Alphabet {
  latin: number
  greek?: number
  digits?: number
  /** Letters that Unicode had before that block, which leaves holes for them. */
  elsewhere?: Record<string, string>
}

// A style without Greek or digits of its own borrows those of the nearest style.
const alphabets = {
  bold: {latin: 0x1d400, greek: 0x1d6a8, digits: 0x1d7ce},
  italic: {latin: 0x1d434, greek: 0x1d6e2, elsewhere: {h: 'ℎ'}},
  boldItalic: {latin: 0x1d468, greek: 0x1d71c, digits: 0x1d7ce},
  script: {
    latin: 0x1d49c,
    // biome-ignore format: a table
    elsewhere: {B: 'ℬ', E: 'ℰ', F: 'ℱ', H: 'ℋ', I: 'ℐ', L: 'ℒ', M: 'ℳ', R: 'ℛ', e: 'ℯ', g: 'ℊ', o: 'ℴ'}
  },
  boldScript: {latin: 0x1d4d0, greek: 0x1d6a8, digits: 0x1d7ce},
  fraktur: {latin: 0x1d504, elsewhere: {C: 'ℭ', H: 'ℌ', I: 'ℑ', R: 'ℜ', Z: 'ℨ'}},
  doubleStruck: {
    latin: 0x1d538,
    digits: 0x1d7d8,
    elsewhere: {C: 'ℂ', H: 'ℍ', N: 'ℕ', P: 'ℙ', Q: 'ℚ', R: 'ℝ', Z: 'ℤ'}
  },
  boldFraktur: {latin: 0x1d56c, greek: 0x1d6a8, digits: 0x1d7ce},
  sans: {latin: 0x1d5a0, digits: 0x1d7e2},
  boldSans: {latin: 0x1d5d4, greek: 0x1d756, digits: 0x1d7ec},
  sansItalic: {latin: 0x1d608, digits: 0x1d7e2},
  boldSansItalic: {latin: 0x1d63c, greek: 0x1d790, digits: 0x1d7ec},
  monospace: {latin: 0x1d670, digits: 0x1d7f6}
} satisfies Record<string, Alphabet>

export type Font = keyof typeof alphabets

const runs = [
  ['latin', 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'],
  ['greek', 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ'],
  ['digits', '0123456789']
] as const

/** MathML Core has no `mathvariant="bold"` and the like: a style is a different character. */
export function inFont(text: string, font: Font | undefined): string {
  return font ? Array.from(text, (letter) => restyle(letter, alphabets[font])).join('') : text
}

function restyle(character: string, alphabet: Alphabet): string {
  for (const [name, run] of runs) {
    const start = alphabet[name]
    // `varepsilon` is a Latin letter, which has no styled forms.
    const position = run.indexOf(character === 'ɛ' ? 'ε' : character)
    if (start !== undefined && position !== -1) {
      return alphabet.elsewhere?.[character] ?? String.fromCodePoint(start + position)
    }
  }
  return character
}
