import * as cells from './index.ts'

export const loadCells = (): typeof cells | Promise<typeof cells> => cells
