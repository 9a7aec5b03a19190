export interface EntryOptions {
  /** The entry file. With `value`, it only names the text and says where imports start. */
  input?: string | undefined
  /** The entry's content, instead of reading `input`. */
  value?: string | Uint8Array | undefined
  /** The cache's folder, or `false` for none. @default SNEKDOWN_CACHE_DIR, else the platform's */
  cache?: string | boolean | undefined
  /** How many images are converted at once. @default 4 */
  jobs?: number | undefined
  /** What relative paths in these options start from. @default process.cwd() */
  cwd?: string | undefined
}
