// GitHub's ids of headings. github-slugger spells these classes out, in 4 kB of every bundle.

/** The letters, marks and digits of Unicode 14 to 17, which github-slugger does not know. */
const newer = `
  870-89f 8b5 8c8-8d2 c3c c5c-c5d cdc-cdd cf3 ece 170d 1715-171f 180f 1ac1-1aeb 1b4c 1c89-1c8a
  1dfa 2c2f 2c5f 9ffd-9fff a7c0-a7c1 a7cc-a7db a7f1-a7f4 10570-105f3 10780-107ba 10940-10959
  10d40-10d85 10ec2-10eff 10f70-10f85 11070-11075 110c2 1123f-11241 11380-113e2 116d0-116e3
  11740-11746 11ab0-11abf 11b60-11bf9 11db0-11de9 11f00-11f5a 12f90-12ff0 1342f-143fa 16100-16139
  16a70-16ac9 16d40-16d79 16ea0-16ed3 16ff2-16ff6 187f8-187ff 18cff 18d09-1affe 1b11f-1b132 1b155
  1ccf0-1cf46 1df00-1df2a 1e030-1e08f 1e290-1e2ae 1e4d0-1e7fe 2a6de-2a6df 2b735-2b73f 2cea2-2cead
  2ebf0-2ee5d 31350-33479`

const newerClass = newer.replace(/\s+(\w+)/g, '\\u{$1}').replace(/-(\w+)/g, '-\\u{$1}')
const dropped = new RegExp(String.raw`[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]|[${newerClass}]`, 'gu')

export function slug(text: string): string {
  return text.toLowerCase().replace(dropped, '').replaceAll(' ', '-')
}

/** The ids of one page. A repeated one gets `-1`, `-2` and so on. */
export class Slugger {
  readonly #counts = new Map<string, number>()

  slug(text: string): string {
    return this.unique(slug(text))
  }

  unique(wanted: string): string {
    let id = wanted
    let count = this.#counts.get(wanted) ?? 0
    while (this.#counts.has(id)) id = `${wanted}-${++count}`
    this.#counts.set(wanted, count).set(id, 0)
    return id
  }

  has(id: string): boolean {
    return this.#counts.has(id)
  }
}
