// Configures MathJax to take its files from the page.

/** The components to load, and by path a function that runs each embedded file. */
declare const snekdownMathJax: {load: string[]; files: Record<string, () => void>}

const {load, files} = snekdownMathJax
const paths = {mathjax: '/mathjax', 'mathjax-newcm': '/font'}

function runFile(path: string): void {
  const run = files[path]
  if (!run) throw new Error(`The page does not hold ${path}`)
  run()
}

Object.assign(window, {
  MathJax: {loader: {load, paths, require: runFile}, output: {linebreaks: {inline: false}}}
})

export {}
