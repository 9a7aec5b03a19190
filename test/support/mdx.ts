import {evaluateSync} from '@mdx-js/mdx'
import remarkSnekdown from '@snekdown/remark'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'

/** Compiles `main.mdx` among `files` and renders it with React. */
export function renderMdx(value, {files = {}, components = {}, ...options} = {}) {
  const {default: Content} = evaluateSync(
    {cwd: '/book', path: 'main.mdx', value},
    {...runtime, remarkPlugins: [[remarkSnekdown, {files}]], ...options}
  )
  return renderToStaticMarkup(createElement(Content, {components}))
}
