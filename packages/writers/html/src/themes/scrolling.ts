const shadow = (side: string): string =>
  `radial-gradient(farthest-side at ${side}, var(--snek-shadow), transparent)`
const cover = (side: string): string =>
  `linear-gradient(to ${side}, transparent, var(--snek-behind) 50%)`

/**
 * A shadow at each edge past which there is more, since a phone shows no scroll bar. Firefox cannot
 * tie a style to the scroll position. There, patches that scroll along cover the shadows at the ends,
 * which needs the colour behind them.
 */
export const scrollingCss = `
@keyframes snek-scroll {
  0% { background-size: 0 100%, 0.9em 100%; }
  5%, 95% { background-size: 0.9em 100%, 0.9em 100%; }
  100% { background-size: 0.9em 100%, 0 100%; }
}
@media screen {
  .snek-scroll, pre { --snek-shadow: color-mix(in srgb, var(--snek-text) 45%, transparent); background-image: ${shadow('left')}, ${shadow('right')}; background-position: left, right; background-size: 0 0; background-repeat: no-repeat; animation: snek-scroll linear; animation-timeline: scroll(self x); }
  .snek-scroll:dir(rtl) { animation-direction: reverse; }
}
@media screen and (max-width: 40em), screen and (hover: none) {
  @supports not (animation-timeline: scroll()) {
    :root { --snek-behind: var(--snek-background); }
    pre, th, .snek-callout, li:target, dt:target { --snek-behind: var(--snek-surface); }
    .snek-scroll, pre { background-image: ${cover('left')}, ${cover('right')}, ${shadow('left')}, ${shadow('right')}; background-size: 1.8em 100%, 1.8em 100%, 0.9em 100%, 0.9em 100%; background-attachment: local, local, scroll, scroll; }
  }
}
`
