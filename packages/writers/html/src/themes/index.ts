import {elementsCss} from './elements.ts'
import {darkScreenCss, layoutCss} from './layout.ts'
import {type Palette, palettesOf, type ThemeName, themes} from './palettes.ts'
import {textCss} from './text.ts'

export {elementsCss}

const emoji = '"Apple Color Emoji", "Segoe UI Emoji", "Noto Color Emoji"'

export const fonts = {
  sans: `-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Noto Sans", "Liberation Sans", Arial, sans-serif, ${emoji}`,
  serif: `Charter, "Bitstream Charter", "Sitka Text", Cambria, "Noto Serif", P052, Georgia, serif, ${emoji}`,
  code: `ui-monospace, "SF Mono", Menlo, "Cascadia Mono", Consolas, "DejaVu Sans Mono", "Liberation Mono", monospace, ${emoji}`,
  math: '"STIX Two Math", "Cambria Math", "Latin Modern Math", "Libertinus Math", "Noto Sans Math", "DejaVu Math TeX Gyre", math'
}

/** The stylesheet of a standalone page, for screens and for print. */
export function themeCss(name: ThemeName): string {
  const {scheme, screen, paper} = themes[name]
  return [
    `\n:root { color-scheme: ${scheme}; ${colorsOf(screen)} ${fontsOf(name)} --snek-width: 44em; }`,
    `\n@media print { :root { color-scheme: light; ${colorsOf(paper)} } }`,
    textCss,
    elementsCss,
    layoutCss,
    scheme === 'dark' ? darkScreenCss() : ''
  ].join('')
}

/** As `themeCss`, but light or dark as `data-theme` on the root says, or else the reader's system. */
export function switchingThemeCss(name: ThemeName): string {
  const {light, dark} = palettesOf(name)
  const darkIf = (condition: string): string =>
    `\n@media screen { :root:where(${condition}) { color-scheme: dark; ${colorsOf(dark)} } }${darkScreenCss(`:where(:root${condition}) `)}`
  return [
    `:root { color-scheme: light; ${colorsOf(light)} ${fontsOf(name)} --snek-width: 44em; }`,
    `\n@media print { :root { ${colorsOf(themes[name].paper)} } }`,
    textCss,
    elementsCss,
    layoutCss,
    darkIf('[data-theme="dark"]'),
    `@media (prefers-color-scheme: dark) {${darkIf(':not([data-theme])')}}\n`
  ].join('')
}

/** A theme for an e-book: dark on white, and no layout, which is the reading system's. */
export function bookCss(name: ThemeName): string {
  const variables = `:root { ${colorsOf(themes[name].paper)} ${fontsOf(name)} }`
  return `${variables}${textCss}${elementsCss}`
}

export function colorsOf(palette: Palette): string {
  return Object.entries(palette)
    .map(([name, color]) => `--snek-${name}: ${color};`)
    .join(' ')
}

export function fontsOf(name: ThemeName): string {
  const {font, headingFont} = themes[name]
  return `--snek-font: ${fonts[font]}; --snek-heading-font: ${fonts[headingFont]}; --snek-code-font: ${fonts.code}; --snek-math-font: ${fonts.math};`
}
