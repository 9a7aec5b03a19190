import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkSnekdown from 'remark-snekdown'
import rehypeSnekdownSanitize from 'remark-snekdown/sanitize'
import {unified} from 'unified'

/** Renders `main.md`. `files` maps each path to its text, and stands in for the disk. */
export function render(files) {
  return unified()
    .use(remarkParse)
    .use(remarkSnekdown, {files})
    .use(remarkRehype)
    .use(rehypeSnekdownSanitize)
    .use(rehypeStringify)
    .process({path: 'main.md', value: files['main.md']})
}
