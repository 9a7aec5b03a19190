import remarkSnekdown from '@snekdown/remark'
import rehypeSnekdownSanitize from '@snekdown/remark/sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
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
