export {buildId, version} from '@snekdown/core/build-id'
