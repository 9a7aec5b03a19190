import {parentPort} from 'node:worker_threads'
import {chooseExtensions, importDialects, needsDialectLibrary} from '@snekdown/remark/toolkit'
import {pieceParser} from '../parse/piece.ts'
import {type Assignment, drain} from './batch.ts'

parentPort?.on('message', async (assignment: Assignment) => {
  const {syntax} = assignment
  const dialects = needsDialectLibrary(syntax) ? await importDialects() : undefined
  const parse = pieceParser(chooseExtensions(syntax, dialects), syntax)
  drain(assignment, parse, (answer) => parentPort?.postMessage(answer))
})
