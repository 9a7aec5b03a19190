#!/usr/bin/env node
import {setFlagsFromString} from 'node:v8'

const flags = {
  // Node 20 optimises functions that a build is nearly done with, which takes a third of its CPU
  // time, and it copies a growing tree many times before it gives young objects more room.
  oneBuild: '--interrupt-budget=500000 --semi-space-growth-factor=16',
  // Collect garbage when the heap has doubled. By default it may grow fourfold.
  manyBuilds: '--heap-growing-percent=100'
}

// Later versions of V8 need none. Only flags that are numbers are safe to change once it runs.
if (process.versions.v8.startsWith('11.3.')) {
  const keepsRunning = process.argv.includes('watch') || process.argv[2] === 'lsp'
  setFlagsFromString(keepsRunning ? flags.manyBuilds : flags.oneBuild)
}

// Imported only now, so that the flags hold for it.
void import('./main.ts').then(({main}) => main())
