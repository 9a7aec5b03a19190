import {NodeCompiler} from '@myriaddreamin/typst-ts-node-compiler'
import {defaultLimits, runTask} from '@snekdown/core'
import {texConverter} from '@snekdown/math/tex'
import {asciiMathToMathml} from '@snekdown/mathml-asciimath'
import {mathmlToTypst, mathPreamble} from '../src/index.ts'

const compiler = NodeCompiler.create()
const convertTex = await runTask(texConverter(defaultLimits))

export const fromTex = (tex, options) => mathmlToTypst(convertTex(tex, true), options)
export const fromAsciiMath = (source) => mathmlToTypst(asciiMathToMathml(source, {display: true}))

export const element = (tagName, properties, ...children) => ({
  type: 'element',
  tagName,
  properties,
  children: children.map((child) =>
    typeof child === 'string' ? {type: 'text', value: child} : child
  )
})

/** Throws if Typst has anything to say. */
export function compile(markup) {
  const outcome = compiler.compile({mainFileContent: `${mathPreamble}\n${markup}`})
  const problem = outcome.takeError() ?? outcome.takeWarnings()
  const [first] = problem ? compiler.fetchDiagnostics(problem) : []
  if (first) throw new Error(`${first.message} in ${markup}`)
  return outcome.result
}

/** The value of a Typst expression. */
export function evaluate(code) {
  const document = compile(`#set text(size: 10pt)\n#context [#metadata(${code})<value>]`)
  return compiler.query(document, {selector: '<value>', field: 'value'})[0]
}

/** The size of a display in points, at a font size of 10. */
export function sizeOf(tex) {
  const [width, height] = evaluate(
    `measure($ ${fromTex(tex).source} $).values().map(one => one.pt())`
  )
  return {width, height}
}

export const exportPdf = (markup, pdfStandard) => compiler.pdf(compile(markup), {pdfStandard})
