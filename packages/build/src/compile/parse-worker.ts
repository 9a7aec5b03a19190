import {parentPort} from 'node:worker_threads'
import {type Assignment, drain, pieceParser} from '@snekdown/compiler'
import type {Options} from '@snekdown/remark'
import {chooseExtensions, importDialects, needsDialectLibrary} from '@snekdown/remark/toolkit'

parentPort?.on('message', async (assignment: Assignment) => {
  const syntax = assignment.syntax as Options
  const dialects = needsDialectLibrary(syntax) ? await importDialects() : undefined
  const parse = pieceParser(chooseExtensions(syntax, dialects), syntax)
  drain(assignment, parse, (answer) => parentPort?.postMessage(answer))
})
