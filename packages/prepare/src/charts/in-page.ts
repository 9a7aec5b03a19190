// These functions run in the browser, so each uses nothing outside itself.

interface Work {
  /** The timers that have yet to fire, and the frames that have been asked for. */
  pending: Set<string>
  /** Asks for a frame that does not count as work. */
  onFrame(action: () => void): void
}

/** Keep track of the work that scripts put off. It runs before them. */
export function watchWork(): void {
  const pending = new Set<string>()
  const snekWork: Work = {pending, onFrame: requestAnimationFrame.bind(window)}
  Object.assign(window, {snekWork})

  for (const [set, clear] of [
    ['setTimeout', 'clearTimeout'],
    ['requestAnimationFrame', 'cancelAnimationFrame']
  ] as const) {
    const start: (action: () => void, delay?: number) => number = window[set].bind(window)
    const stop: (id: number) => void = window[clear].bind(window)
    Object.assign(window, {
      [set](...args: Parameters<typeof start>) {
        const id = start(...args)
        const [, delay = 0] = args
        // A longer wait is a time-out, and no step of drawing.
        if (delay > 3000) return id
        pending.add(set + id)
        start(() => pending.delete(set + id), delay)
        return id
      },
      [clear](id: number) {
        stop(id)
        pending.delete(set + id)
      }
    })
  }

  // The libraries are those of a whole file, so one that fails as it loads may not be needed.
  addEventListener('error', (event) => {
    if (document.currentScript?.hasAttribute('src')) event.preventDefault()
  })
  // A library would draw its apology in place of the chart.
  addEventListener('webglcontextcreationerror', () => reportError(new Error('no WebGL')), true)
}

/** Wait for the work that is under way. Resolves to whether that has left none. */
export async function finishWork(): Promise<boolean> {
  const {pending, onFrame}: Work = Reflect.get(window, 'snekWork')
  const first = [...pending]
  // Some libraries ask for frames for ever, so the caller must get to look at the picture.
  const until = performance.now() + 1000
  const isBusy = (): boolean =>
    pending.size > 0 || document.getAnimations().some(({playState}) => playState === 'running')
  await Promise.allSettled([
    document.fonts.ready,
    ...Array.from(document.images, (image) => image.decode())
  ])
  do await new Promise<void>(onFrame)
  while (first.some((work) => pending.has(work)) || (isBusy() && performance.now() < until))
  return !isBusy()
}

/** The size of all that the page shows, in CSS pixels. */
export function measure(): {width: number; height: number} {
  const {scrollWidth, scrollHeight} = document.documentElement
  return {width: scrollWidth, height: scrollHeight}
}
