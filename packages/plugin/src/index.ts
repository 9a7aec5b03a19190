export {type HostTraits, hostParser, type Pipeline, type RemarkData, renderAlone} from './host.ts'
export {lowerForHost} from './host-tree.ts'
export * from './layers.ts'
export {definePlugin, type SnekdownPlugin} from './suite.ts'
