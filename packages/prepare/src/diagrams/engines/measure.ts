/** Fonts that share Helvetica's widths, so that text fits the room that was measured for it. */
export const sansSerif = "Helvetica, Arial, 'Liberation Sans', sans-serif"

/** Helvetica's advances for the characters from space to tilde, in thousandths of an em. */
const advances = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556,
  556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
  611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667,
  667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500,
  222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584
]

const wide = /[\u2e80-\ud7a3\uf900-\ufaff\uff00-\uff60\p{Emoji_Presentation}]/u

/** The width of text in a CSS font such as `bold 14px sans-serif`, the same on every machine. */
export function widthOf(text: string, font: string): number {
  const size = sizeOf(font)
  const isFixed = /mono|courier/i.test(font)
  let width = 0
  for (const character of text.normalize('NFD').replace(/\p{M}/gu, '').normalize()) {
    const advance = isFixed ? 602 : (advances[character.charCodeAt(0) - 32] ?? 640)
    width += wide.test(character) ? 1000 : advance
  }
  return (width * size * (!isFixed && /bold|[6-9]00 /.test(font) ? 1.08 : 1)) / 1000
}

export function sizeOf(font: string): number {
  return Number(/([\d.]+)px/.exec(font)?.[1] ?? 12)
}
