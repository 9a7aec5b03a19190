// While a signal has a listener, it ends the process only from the event loop, and so never in the
// middle of a write. But Node drops a signal that is on its way when its last listener goes.
const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const quietMilliseconds = 0.5
let holders = 0

/**
 * Keep Ctrl-C from ending the process before the code that is now running returns to the event
 * loop. A lasting listener would do that too, but then no long parse could be interrupted.
 */
export function deferSignals(): void {
  if (process.listeners('SIGINT').includes(passOn)) return
  for (const signal of signals) process.prependListener(signal, passOn)
  releaseWhenQuiet()
}

/** Defer signals until the result is called. For a process that writes often, so that it drops none. */
export function holdSignals(): () => void {
  holders++
  deferSignals()
  return () => {
    holders--
    releaseWhenQuiet()
  }
}

/** A signal is delivered between two immediates, so after a short gap hardly any can be on its way. */
function releaseWhenQuiet(): void {
  setImmediate(() => {
    const start = performance.now()
    setImmediate(() => {
      if (holders > 0) return
      if (performance.now() - start < quietMilliseconds) release()
      else releaseWhenQuiet()
    })
  })
}

function release(): void {
  for (const signal of signals) process.off(signal, passOn)
}

function passOn(signal: NodeJS.Signals): void {
  release()
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal)
}
