// Renders a page of the commonest syntax once, and keeps what V8 compiled for it beside the bundle.
import {execFileSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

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

const folder = mkdtempSync(join(tmpdir(), 'snekdown-compile-'))
try {
  writeFileSync(join(folder, 'main.md'), input)
  execFileSync(process.execPath, ['dist/cli.cjs', 'render', join(folder, 'main.md')], {
    env: {...process.env, SNEKDOWN_SAVE_COMPILED: '1', SNEKDOWN_CACHE_DIR: join(folder, 'cache')},
    stdio: ['ignore', 'ignore', 'pipe']
  })
} finally {
  rmSync(folder, {recursive: true})
}
