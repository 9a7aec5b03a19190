export {type PartedPage, textOf} from './parts.ts'
export {revisedPage} from './revise.ts'
export {renderAndSettle} from './settled.ts'
