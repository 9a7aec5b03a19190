import type {Element} from 'hast'

/** One file of the text. */
export interface Chapter {
  file: string
  body: Element
}

export interface Resource {
  /** From the package's folder. */
  file: string
  mediaType: string
  content: string | Uint8Array
  /** What a reading system must know of it beforehand, such as `mathml`. */
  properties?: string[] | undefined
}

/** The images and fonts of a book, each once. Their names are ours, so always valid. */
export class Media {
  readonly resources: Resource[] = []
  readonly #known = new Map<unknown, Resource>()

  add(identity: unknown, extension: string, create: () => Omit<Resource, 'file'>): Resource {
    let resource = this.#known.get(identity)
    if (!resource) {
      resource = {file: `media/${this.resources.length + 1}.${extension}`, ...create()}
      this.#known.set(identity, resource)
      this.resources.push(resource)
    }
    return resource
  }
}
