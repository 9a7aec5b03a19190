/** Each string is a combining accent, followed by the characters that MathML has for it. */
const accents = new Map(
  [
    '\u0302ˆ^',
    '\u0303˜~',
    '\u0304¯‾ˉ',
    '\u0307˙',
    '\u0308¨',
    '\u20DB…',
    '\u20DC',
    '\u030Cˇ',
    '\u0306˘',
    '\u0301´ˊ',
    '\u0300`ˋ',
    '\u030A˚',
    '\u20D7→',
    '\u20D6←',
    '\u20E1↔',
    '\u20D1⇀',
    '\u20D0↼'
  ].flatMap((marks) => Array.from(marks, (mark): [string, string] => [mark, marks.charAt(0)]))
)

/** The combining character for a mark above something, if it is an accent. */
export function accentOf(mark: string): string | undefined {
  return accents.get(mark)
}
