import {flowConstruct} from './construct.ts'

/** Unlike in CommonMark, a fence's attributes may hold backticks, as a caption often does. */
export const tickedFence = /^ {0,3}(`{3,}) *(\{.*`.*\}) *$/

export const tickedCode = flowConstruct('pandocCode', (ahead) => {
  const [, fence, info] = tickedFence.exec(ahead.first) ?? []
  if (!info) return undefined
  const closer = new RegExp(`^ *${fence}\`* *$`)
  const margin = new RegExp(`^ {0,${ahead.indent}}`)
  const lines: string[] = []
  for (let line = ahead.far(1); line !== undefined; line = ahead.far(lines.length + 1)) {
    if (closer.test(line)) break
    lines.push(line.replace(margin, ''))
  }
  const isClosed = ahead.line(lines.length + 1) !== undefined
  const [lang, ...meta] = info.split(' ')
  return {
    node: {type: 'code', lang, meta: meta.join(' '), value: lines.join('\n')},
    rows: lines.length + (isClosed ? 2 : 1)
  }
})
