import {runTask, type Task, wait} from '@snekdown/core'
import {type Book, type BookRequest, resolveBook} from './book.ts'

// Hosts make a processor for each kind of page, or even for each page. So, unlike other state,
// resolved books are kept in this module. A book is not changed once it is resolved.

interface Shelved {
  book: Book | Promise<Book>
  /** The pages that have been rendered since a page last came for a second time. */
  served: Set<string>
  checkedAt: number
  pagesSinceCheck: number
}

const shelf = new Map<string, Shelved>()
const shelfSize = 4

// To look at all of a book's files for each of its pages would take quadratic time. So a page pays
// for this many looks, and so does this much time. A book of few files is checked for every page.
const looksPerPage = 48
const looksPerMillisecond = 4

/**
 * The book that a request names, resolved again if one of its files has changed. `key` tells
 * requests apart. `isSuspect` can tell from the page at hand that the book is out of date.
 */
export function* currentBook(
  key: string,
  request: BookRequest,
  page: string,
  isSuspect: (book: Book) => boolean
): Task<Book> {
  let shelved = shelf.get(key)
  let earlier: Book | undefined

  while (shelved) {
    earlier = yield* wait(shelved.book)
    // While this page waited, another may have found the book out of date.
    const latest = shelf.get(key)
    if (latest === shelved) {
      const isDue = countVisit(shelved, page, earlier) || isSuspect(earlier)
      if (!isDue) return earlier
      if (earlier.snapshot.refresh()) break
      Object.assign(shelved, {checkedAt: Date.now(), pagesSinceCheck: 0})
      return earlier
    }
    shelved = latest
  }

  shelf.delete(key)
  const book = runTask(resolveBook(request, earlier))
  shelf.set(key, {book, served: new Set([page]), checkedAt: Date.now(), pagesSinceCheck: 0})
  for (const old of [...shelf.keys()].slice(0, -shelfSize)) shelf.delete(old)
  try {
    return yield* wait(book)
  } catch (error) {
    shelf.delete(key)
    throw error
  }
}

/** Whether it is time to look for changes. A page that comes again means a new build or an edit. */
function countVisit(shelved: Shelved, page: string, {snapshot}: Book): boolean {
  const isRepeat = shelved.served.has(page)
  if (isRepeat) shelved.served.clear()
  shelved.served.add(page)
  const looks =
    ++shelved.pagesSinceCheck * looksPerPage +
    (Date.now() - shelved.checkedAt) * looksPerMillisecond
  return isRepeat || looks >= snapshot.records.size
}
