// What other packages of the workspace build on. Not a public entry point.

export {findBrowser} from './find-browser.ts'
export {launchBrowser} from './launch.ts'
