import {readFile} from 'node:fs/promises'
import remarkSnekdown from '@snekdown/remark'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const path = process.argv[2] ?? 'main.md'

const file = await unified()
  .use(remarkParse)
  .use(remarkSnekdown)
  .use(remarkRehype)
  .use(rehypeStringify)
  .process({path, value: await readFile(path)})

for (const message of file.messages) console.error(String(message))
console.log(String(file))
