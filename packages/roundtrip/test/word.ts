// Edits a .docx as a reviewer does in Word, with tracking on. Every character becomes a run.
import {strFromU8, strToU8, unzipSync, zipSync} from 'fflate'

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
const decoded = (xml) => xml.replace(/&#x(\w+);/g, (_, code) => String.fromCodePoint(`0x${code}`))
const textRun = (char, properties = '') =>
  `<w:r>${properties}<w:t xml:space="preserve">${escaped(char)}</w:t></w:r>`
const tracked = (name, author, xml) =>
  author ? `<w:${name} w:id="1" w:author="${escaped(author)}">${xml}</w:${name}>` : xml

/** In `text`, `¶` ends a paragraph, `∑` is a formula and `†` the mark of a note. */
export class WordFile {
  units = []
  comments = []

  constructor(bytes) {
    this.files = unzipSync(bytes)
    for (const part of ['word/document.xml', 'word/footnotes.xml']) {
      const pieces = strFromU8(this.files[part])
        .replace(/<\/?w:hyperlink\b[^>]*>/g, '')
        .split(
          /(<mc:AlternateContent>.*?<\/mc:AlternateContent>|<m:oMath>.*?<\/m:oMath>|<w:r>.*?<\/w:r>|<w:p>(?:<w:pPr>.*?<\/w:pPr>)?|<\/w:p>|<w:p\/>)/s
        )
      let properties = ''
      for (const xml of pieces) {
        const add = (unit) => this.units.push({part, properties, ...unit})
        const [, format, text] =
          /^<w:r>(<w:rPr>.*<\/w:rPr>)?<w:t\b[^>]*>([^<]*)<\/w:t><\/w:r>$/.exec(xml) ?? []
        if (xml.startsWith('<w:p>')) {
          properties = xml.slice(5).replace(/<\/?w:pPr>/g, '')
          add({opens: true})
        } else if (xml === '</w:p>') add({char: '¶'})
        else if (text)
          for (const char of decoded(text)) add({char, format, xml: textRun(char, format)})
        else if (xml.startsWith('<m:oMath>')) add({char: '∑', xml})
        else if (xml.includes('<w:footnoteReference ')) add({char: '†', xml})
        else add({xml})
      }
    }
  }

  get shown() {
    return this.units.filter(({char}) => char)
  }

  /** The text with all changes rejected, or accepted. */
  text(without = 'added') {
    return this.shown.flatMap((unit) => (unit[without] ? [] : unit.char)).join('')
  }

  /** Find the text around the marks, and make them. Without an author, nothing is tracked. */
  edit(marked, author = 'Ann') {
    const parts = marked.split(/(\{--.*?--\}|\{\+\+.*?\+\+\}|\{==.*?==\}|\{>>.*?<<\})/)
    const old = parts.map((part) => part.replace(/^\{(?:\+\+|>>).*|^\{..|(?:--|==)\}$/g, ''))
    const units = this.shown.filter(({added}) => !added)
    const offset = this.text().replaceAll('\u00A0', ' ').indexOf(old.join(''))
    if (offset < 0) throw new Error(`No "${old.join('')}" in ${this.text()}`)
    let at = [...this.text().slice(0, offset)].length
    let about = []
    for (const [index, part] of parts.entries()) {
      const own = units.slice(at, at + [...old[index]].length)
      at += own.length
      if (part.startsWith('{--')) this.remove(own, author)
      if (part.startsWith('{++')) this.insert(units[at], part.slice(3, -3), author)
      if (part.startsWith('{>>'))
        this.comment(about[0] ? about : [units[at - 1]], part.slice(3, -3), author)
      if (own.length > 0) about = part.startsWith('{==') ? own : []
    }
    return this
  }

  remove(units, author) {
    for (const unit of units) Object.assign(unit, author ? {removed: author} : {char: '', xml: ''})
  }

  /** `content` is text, or the units of a passage that is pasted. */
  insert(before, content, added, {format, properties = before.properties} = {}) {
    const {part} = before
    const units = [...content].flatMap((one) => {
      const unit = one.char ? one : {char: one, xml: textRun(one, format)}
      if (unit.char !== '¶') return {...unit, part, added, removed: undefined}
      return [
        {part, char: '¶', properties, added},
        {part, opens: true}
      ]
    })
    this.units.splice(this.units.indexOf(before), 0, ...units)
    return this
  }

  /** The units of some text. */
  find(text) {
    const at = this.text().replaceAll('\u00A0', ' ').indexOf(text)
    if (at < 0) throw new Error(`No "${text}" in ${this.text()}`)
    return this.shown.filter(({added}) => !added).slice(at, at + text.length)
  }

  comment(units, text, author) {
    const id = this.comments.length
    const {part} = units[0]
    const end = `<w:commentRangeEnd w:id="${id}"/><w:r><w:commentReference w:id="${id}"/></w:r>`
    this.units.splice(this.units.indexOf(units[0]), 0, {
      part,
      xml: `<w:commentRangeStart w:id="${id}"/>`
    })
    this.units.splice(this.units.indexOf(units.at(-1)) + 1, 0, {part, xml: end})
    const paragraph = `<w:p w14:paraId="${id}">${textRun(text)}</w:p>`
    this.comments.push(`<w:comment w:id="${id}" w:author="${author}">${paragraph}</w:comment>`)
  }

  addPart(name, xml) {
    const links = 'word/_rels/document.xml.rels'
    const link = `<Relationship Id="${name}" Type="http://x/${name}" Target="${name}.xml"/>`
    this.files[links] = strToU8(
      strFromU8(this.files[links]).replace('</Relationships>', `${link}$&`)
    )
    this.files[`word/${name}.xml`] = strToU8(xml)
  }

  /** `alter` may change the XML of the body. */
  save(alter = (xml) => xml) {
    const parts = {}
    let opener = 0
    for (const {part, opens, char, xml, properties, added, removed} of this.units) {
      parts[part] ??= []
      const pieces = parts[part]
      if (opens) opener = pieces.push('') - 1
      else if (char === '¶') {
        const mark = tracked('ins', added, '') + tracked('del', removed, '')
        pieces[opener] = `<w:p><w:pPr>${properties}<w:rPr>${mark}</w:rPr></w:pPr>`
        pieces.push('</w:p>')
      } else {
        const own = removed ? xml.replace(/(?<=<\/?w:)t\b/g, 'delText') : xml
        pieces.push(tracked('ins', added, tracked('del', removed, own)))
      }
    }
    for (const part in parts) this.files[part] = strToU8(alter(parts[part].join('')))
    if (this.comments.length > 0)
      this.addPart('comments', `<w:comments>${this.comments.join('')}</w:comments>`)
    return zipSync(this.files, {level: 0})
  }
}
