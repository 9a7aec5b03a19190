import {definePlugin, type SnekdownPlugin} from '@snekdown/core'
import {blocks} from './extension.ts'

export type {SnekAnchor, SnekCenter, SnekCheckbox} from './nodes.ts'

/** Heading ids, anchors, quotes with a source, centred lines, short tables and checkboxes. */
const remarkBlocks: SnekdownPlugin = definePlugin(() => [blocks])

export default remarkBlocks
