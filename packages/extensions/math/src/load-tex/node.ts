import * as tex from '../tex/index.ts'

/** TeX without waiting, where that is possible. */
export const texAtHand: typeof tex | undefined = tex

export const loadTex = (): typeof tex | Promise<typeof tex> => tex
