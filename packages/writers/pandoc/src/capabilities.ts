import type {Capabilities} from '@snekdown/prepare'

/** Of Word and OpenDocument. The other formats differ a little. */
export const capabilities: Capabilities = {
  lowering: 'pandoc',
  drawings: true,
  images: () => ({formats: ['png', 'jpeg'], forPrint: true, upright: true}),
  needsWorksListed: true
}
