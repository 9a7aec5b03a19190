import {type FSWatcher, watch} from 'node:fs'
import type {Snapshot} from '@snekdown/core'
import {dirname} from 'pathe'

/** File events come in bursts, so the disk is compared once after this delay. */
const burstMs = 10
/** Network drives and containers' mounts send no events, nor does a folder that is not there yet. */
const pollMs = 1000

/**
 * Call `onChange` whenever the disk departs from a snapshot, until the returned function is called.
 * Folders are watched and not files, because many editors save by replacing the file.
 */
export function followChanges(snapshot: Snapshot, onChange: () => void): () => void {
  let pending: NodeJS.Timeout | undefined

  function lookSoon(): void {
    pending ??= setTimeout(() => {
      pending = undefined
      if (snapshot.refresh()) onChange()
    }, burstMs)
  }

  const watchers = [...foldersIn(snapshot)].flatMap((folder): FSWatcher[] => {
    try {
      return [watch(folder, lookSoon).on('error', lookSoon)]
    } catch {
      // The folder is missing, or the system has run out of watches: polling covers it.
      return []
    }
  })
  const poll = setInterval(lookSoon, pollMs)
  lookSoon()

  return () => {
    clearInterval(poll)
    clearTimeout(pending)
    for (const watcher of watchers) watcher.close()
  }
}

/** The folders in which a change would happen. Some may not exist. */
function foldersIn({records}: Snapshot): Set<string> {
  return new Set(
    Array.from(records, ([path, {stats}]) => (stats?.kind === 'folder' ? path : dirname(path)))
  )
}
