import type {Capabilities} from '@snekdown/prepare'

export const capabilities: Capabilities = {
  lowering: 'typst',
  drawings: true,

  needsWorksListed: true
}
