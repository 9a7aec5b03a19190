export const loadReaders = (): Promise<typeof import('./index.ts')> => import('./index.ts')
