export const loadCells = (): Promise<typeof import('./index.ts')> => import('./index.ts')
