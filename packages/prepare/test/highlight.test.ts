import {Cache} from '@snekdown/compiler/cache'
import {Run} from '@snekdown/core'
import {toHtml} from 'hast-util-to-html'
import hljs from 'highlight.js'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {documentOf} from '../src/document.ts'
import {highlightCode} from '../src/highlight/blocks.ts'
import {element, languageNamed} from '../src/index.ts'

const run = new Run(new VFile(), {})
const document = documentOf({run, cache: new Cache(undefined)}, run.tree)

function highlighted(language, code, raw = false) {
  const block = element('pre', {}, [element('code', {className: [`language-${language}`]}, [code])])
  const tree = {type: 'root', children: [block]}
  highlightCode(tree, document, raw)
  return toHtml(block.children[0].children, {allowDangerousHtml: true})
}

test('every alias leads where it does in highlight.js', () => {
  const aliases = hljs.listLanguages().flatMap((name) => hljs.getLanguage(name).aliases ?? [])
  const wrong = aliases.filter((alias) => {
    const language = languageNamed(alias)
    return (
      !hljs.listLanguages().includes(language) ||
      hljs.getLanguage(language) !== hljs.getLanguage(alias)
    )
  })
  expect(wrong).toEqual([])
})

test.each(['rust', 'RS', 'rust,ignore', 'rust{1}'])('%s is Rust', (language) => {
  expect(highlighted(language, 'fn')).toBe('<span class="hljs-keyword">fn</span>')
})

test('a language inside another is coloured too', () => {
  expect(highlighted('html', '<script>let a</script>')).toContain('"hljs-keyword">let<')
})

test.each(['text', 'nope', '../core', 'constructor'])('%s stays plain', (language) => {
  expect(highlighted(language, 'fn <a>')).toBe('fn &#x3C;a>')
})

test('code stays text, as nodes and as HTML', () => {
  const code = '"</code><b>&amp;"'
  expect(highlighted('js', code)).toBe(
    '<span class="hljs-string">"&#x3C;/code>&#x3C;b>&#x26;amp;"</span>'
  )
  expect(highlighted('js', code, true)).not.toContain('<b>')
})
