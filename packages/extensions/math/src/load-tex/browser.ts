export const loadTex = (): Promise<typeof import('../tex/index.ts')> => import('../tex/index.ts')

export const texAtHand = undefined
