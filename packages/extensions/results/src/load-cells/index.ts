// The part of this package that a browser loads only for cells.
export {showCells} from '../cells/show.ts'
export {selectCell, withResults} from '../document.ts'
