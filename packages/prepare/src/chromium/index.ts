// The machine's browser, which prints PDFs and draws charts.

export {findBrowser} from './find-browser.ts'
export {launchBrowser} from './launch.ts'
export {mediaTypeOf} from './media-type.ts'
export {loadOffline, offlineFlags, origin} from './offline.ts'
