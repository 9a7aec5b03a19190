import {spawnSync} from 'node:child_process'
import {chmodSync, cpSync, readdirSync, readFileSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {expect, test} from 'vitest'
import {command, project, repository} from '../../../../test/support/project.ts'

const hasNeovim = spawnSync('nvim', ['--version']).status === 0

// CI installs Neovim, and must not skip this.
test.skipIf(!hasNeovim && !process.env.CI)(
  'Neovim, set up as the manual says, edits the thesis',
  () => {
    const manual = readFileSync(join(repository, 'docs/command/editors.md'), 'utf8')
    const folder = project({
      'init.lua': /```lua\n([^`]*)/.exec(manual)[1],
      'bin/snekdown': `#!/bin/sh\nexec "${process.execPath}" "${command}" "$@"\n`
    })
    chmodSync(folder.path('bin/snekdown'), 0o755)
    cpSync(join(repository, 'examples/thesis'), folder.folder, {recursive: true})
    const chapter = `chapters/${readdirSync(folder.path('chapters'))[0]}`
    const [, key] = /@\w+\{([^,=]+),/.exec(folder.read('references.bib'))

    const script = `luafile ${join(import.meta.dirname, 'session.lua')}`
    const {stdout, stderr} = spawnSync(
      'nvim',
      ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', chapter, '-c', script, '-c', 'cquit'],
      {
        cwd: folder.folder,
        encoding: 'utf8',
        env: {...process.env, KEY: key, PATH: folder.path('bin') + delimiter + process.env.PATH}
      }
    )
    expect(stdout, stderr).not.toBe('')
    expect(JSON.parse(stdout)).toEqual({
      // Neovim counts bytes, of which the emoji has four.
      flagged: ['citation-unknown', 0, 5],
      completed: expect.arrayContaining([key]),
      followed: expect.stringMatching(/references\.bib$/)
    })
    expect(folder.read(chapter)).toMatch(/^😀 \[\^renamed\]/)
    expect(folder.read('references.bib')).toContain('{renamed,')
    expect(folder.run(['check', 'main.md']).stderr).toBe('')
  }
)
