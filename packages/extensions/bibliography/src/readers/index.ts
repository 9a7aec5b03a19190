// The part of this package that a browser loads only for files of works and for CSL styles.
export {loadCslStyle} from '../csl/load-style.ts'
export {loadFiles} from '../load.ts'
