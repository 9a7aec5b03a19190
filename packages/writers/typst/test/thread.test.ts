import {setImmediate as nextTurn} from 'node:timers/promises'
import {setFlagsFromString} from 'node:v8'
import {runInNewContext} from 'node:vm'
import {expect, test} from 'vitest'
import {mainFile} from '../src/engine/protocol.ts'
import {builtInEngine} from '../src/engine/thread.ts'

const typeset = (text) =>
  builtInEngine()({files: new Map([[mainFile, Buffer.from(text)]]), time: 0, needsFonts: false})

test('the thread lets go of an earlier PDF', async () => {
  const first = new WeakRef((await typeset('One')).pdf)
  await typeset('Two')
  await nextTurn()
  setFlagsFromString('--expose-gc')
  runInNewContext('gc')()
  expect(first.deref()?.length).toBeUndefined()
})
