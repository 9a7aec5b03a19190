import type {Extension} from 'mdast-util-from-markdown'

export const fromMarkdown: Extension = {
  enter: {
    // At the closing bracket the description is still a tree. Only its text would be kept.
    labelMarker() {
      const [image, label] = this.stack.slice(-2)
      if (image?.type !== 'image' || label?.type !== 'fragment') return
      if (label.children.some(({type}) => type !== 'text')) image.children = label.children
    }
  }
}
