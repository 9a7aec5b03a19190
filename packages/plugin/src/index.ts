export {
  type HostTraits,
  hostParser,
  mdxPlugin,
  type Pipeline,
  type RemarkData,
  readsMdx,
  renderAlone
} from './host.ts'
export {lowerForHost} from './host-tree.ts'
export * from './layers.ts'
export {definePlugin, type SnekdownPlugin} from './suite.ts'
