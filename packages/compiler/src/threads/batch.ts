import type {PieceTask, SyntaxOptions} from '../parse/piece.ts'

/** Pieces to parse, of which any thread may take any. */
export interface Batch {
  syntax: SyntaxOptions
  tasks: PieceTask[]
}

export interface Assignment extends Batch {
  /** The index of the next task that nobody has taken, in memory that all threads share. */
  next: Int32Array
}

export type Answer = [index: number, result: string]

/** Take tasks until none is left. A thread that starts late, or runs slowly, just takes fewer. */
export function drain(
  {tasks, next}: Assignment,
  perform: (task: PieceTask) => string,
  deliver: (answer: Answer) => void
): void {
  for (;;) {
    const index = Atomics.add(next, 0, 1)
    const task = tasks[index]
    if (!task) return
    deliver([index, perform(task)])
  }
}
