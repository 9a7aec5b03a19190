import type {Document} from './document.ts'

/**
 * Declare something that each document has one of, made at first use. Nothing may live in a
 * module or on a processor, which hosts share between documents.
 */
export function defineState<State extends object>(
  create: (document: Document) => State
): (document: Document) => State {
  const states = new WeakMap<Document, State>()
  return (document) => {
    let state = states.get(document)
    if (!state) {
      state = create(document)
      states.set(document, state)
    }
    return state
  }
}
