import * as readers from './index.ts'

export const loadReaders = (): typeof readers | Promise<typeof readers> => readers
