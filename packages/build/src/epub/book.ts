export class Media {
  readonly resources: Resource[] = []
  /** By their bytes, and by the hash of those, since one file may be named in several ways. */
  readonly #known = new Map<Uint8Array | string, Resource>()

  add(content: Uint8Array, mediaType: string, extension: string): Resource {
    let resource = this.#known.get(content)
    if (resource) return resource

    const hash = createHash('sha256').update(content).digest('hex')
    resource = this.#known.get(hash)
    if (!resource) {
      resource = {file: `media/${this.resources.length + 1}.${extension}`, mediaType, content}
      this.resources.push(resource)
    }
    this.#known.set(content, resource).set(hash, resource)
    return resource
  }
}
