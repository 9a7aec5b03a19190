// Renders a page of the commonest syntax once, and keeps what V8 compiled for it beside the bundle.
import {execFileSync} from 'node:child_process'

const input = `# Title

[[toc]]

Some *text* -- **more**, \`code\`, [a link](#title), [another][a] &amp; <b>HTML</b>: "a" --> b[^1].
See https://example.org, ~~not~~ $$ x^2 $$ on [[date]][^a].

- one
  1. [ ] two

> quote

| a | b |
|---|---|
| c | d |

\`\`\`js
let a = 1
\`\`\`

<div>block</div>

***

[a]: https://example.org "Example"
[^1]: A note.
`

execFileSync(process.execPath, ['dist/cli.cjs', 'render', '-', '--stdout', '--no-cache'], {
  input,
  env: {...process.env, SNEKDOWN_SAVE_COMPILED: '1'},
  stdio: ['pipe', 'ignore', 'inherit']
})
