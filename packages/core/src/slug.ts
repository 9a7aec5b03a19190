// GitHub's ids of headings. github-slugger spells these classes out, in 4 kB of every bundle.

const dropped = /[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu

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
