import {runTask, type Task, wait} from '@snekdown/core'
import {type Book, type BookRequest, resolveBook} from './book.ts'

// Hosts make a processor for each kind of page, or even for each page. So, unlike other state,
// resolved books are kept in this module. A book is not changed once it is resolved.

interface CachedBook {
  book: Book | Promise<Book>
  /** The pages that have been rendered since a page last came for a second time. */
  served: Set<string>
  checkedAt: number
  pagesSinceCheck: number
}

const books = new Map<string, CachedBook>()
const maximumBooks = 4

// Checking every file for every page would take quadratic time. So each page, and each millisecond,
// adds to a budget of file checks, and the book is checked once the budget covers all its files.
const checksPerPage = 48
const checksPerMillisecond = 4

/**
 * The book that a request names, resolved again if one of its files has changed. `key` tells
 * requests apart. `seemsStale` can tell from the page at hand that the book is out of date.
 */
export function* currentBook(
  key: string,
  request: BookRequest,
  page: string,
  seemsStale: (book: Book) => boolean
): Task<Book> {
  let cached = books.get(key)
  let earlier: Book | undefined

  while (cached) {
    earlier = yield* wait(cached.book)
    // While this page waited, another may have found the book out of date.
    const latest = books.get(key)
    if (latest === cached) {
      const isDue = countVisit(cached, page, earlier) || seemsStale(earlier)
      if (!isDue) return earlier
      if (earlier.snapshot.refresh()) break
      Object.assign(cached, {checkedAt: Date.now(), pagesSinceCheck: 0})
      return earlier
    }
    cached = latest
  }

  books.delete(key)
  const book = runTask(resolveBook(request, earlier))
  books.set(key, {book, served: new Set([page]), checkedAt: Date.now(), pagesSinceCheck: 0})
  for (const old of [...books.keys()].slice(0, -maximumBooks)) books.delete(old)
  try {
    return yield* wait(book)
  } catch (error) {
    books.delete(key)
    throw error
  }
}

/** Whether it is time to look for changes. A page that comes again means a new build or an edit. */
function countVisit(cached: CachedBook, page: string, {snapshot}: Book): boolean {
  const isRepeat = cached.served.has(page)
  if (isRepeat) cached.served.clear()
  cached.served.add(page)
  const budget =
    ++cached.pagesSinceCheck * checksPerPage +
    (Date.now() - cached.checkedAt) * checksPerMillisecond
  return isRepeat || budget >= snapshot.records.size
}
