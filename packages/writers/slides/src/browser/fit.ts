// Shrinks what does not fit a slide. What would become too small to read scrolls instead.

interface Size {
  width: number
  height: number
}

const smallest = 1 / 3
/** Marks a slide that scrolls. */
export const scrollingClass = 'snek-long'

export function fitSlide(slide: HTMLElement, {width, height}: Size): void {
  const {scrollLeft, scrollTop} = slide
  const overflows = (): boolean => slide.scrollHeight > height + 4
  slide.classList.remove(scrollingClass)
  slide.style.removeProperty('--snek-fit')
  fitWideBlocks(slide)
  if (overflows()) shrink(slide, '--snek-fit', overflows, 1)
  slide.classList.toggle(scrollingClass, overflows() || slide.scrollWidth > width + 4)
  slide.scrollTo(scrollLeft, scrollTop)
}

/** A wide table, formula or block of code shrinks by itself, and leaves the heading and the other columns. */
export function fitWideBlocks(slide: HTMLElement): void {
  const blocks = [...slide.querySelectorAll<HTMLElement>(':scope > *, .snek-columns > * > *')]
  for (const {style} of blocks) style.setProperty('--snek-block-fit', '1')
  for (const block of blocks.reverse()) {
    const boxes = [block, ...block.querySelectorAll('pre code, .snek-equation > *')]
    const overflows = (): boolean => {
      const frame = (block.parentElement ?? slide).getBoundingClientRect()
      const isWider = block.getBoundingClientRect().width > frame.width + 1
      return isWider || boxes.some((box) => box.scrollWidth > box.clientWidth + 2)
    }
    if (overflows()) shrink(block, '--snek-block-fit', overflows, smallest)
  }
}

/** Sets a property to the largest scale that fits, or else to `otherwise`. */
function shrink(
  {style}: HTMLElement,
  property: string,
  overflows: () => boolean,
  otherwise: number
): void {
  const fitsAt = (scale: number): boolean => {
    style.setProperty(property, String(scale))
    return !overflows()
  }
  let [low, high] = fitsAt(smallest) ? [smallest, 1] : [otherwise, otherwise]
  while (high - low > 0.01) {
    const middle = (low + high) / 2
    if (fitsAt(middle)) low = middle
    else high = middle
  }
  style.setProperty(property, String(low))
}

/** Scrolls a slide by most of its size, sideways first. Says whether there was more to show. */
export function scrollSlide(slide: HTMLElement, step: number, isVertical: boolean): boolean {
  const {scrollLeft, scrollTop, clientWidth, clientHeight} = slide
  const forward = getComputedStyle(slide).direction === 'rtl' ? -1 : 1
  const hasMoved = (): boolean => slide.scrollLeft !== scrollLeft || slide.scrollTop !== scrollTop
  if (!isVertical) slide.scrollBy(0.8 * clientWidth * step * forward, 0)
  if (!hasMoved()) slide.scrollBy(0, 0.8 * clientHeight * step)
  return hasMoved()
}
