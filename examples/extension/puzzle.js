// A numbered block that references can reach: [[begin:puzzle]][id=KEY] … [[end:puzzle]]
import {
  claimId,
  defineContainer,
  defineExtension,
  defineRules,
  defineSetting,
  fields,
  readMetadata,
  settingTypes
} from 'remark-snekdown/extension'

const rules = defineRules({'puzzle-empty': 'warning'})
const showHints = defineSetting('puzzles.show_hints', settingTypes.flag, true)
const keys = {id: fields.id, hint: fields.text}

const line = (type, value) => ({
  type: 'paragraph',
  children: [{type, children: [{type: 'text', value}]}]
})

export default defineExtension({
  name: 'puzzle',
  rules,
  settings: [showHints],
  // A node with this `kind` gets a `number` and a `label`.
  kinds: {puzzle: {label: {en: 'Puzzle', de: 'Rätsel'}, always: true}},

  // It reads no plain paragraphs, so a rebuild may skip them.
  reuse: {},
  transform(run) {
    defineContainer(run, 'puzzle', ({metadata, children}) => {
      return {type: 'puzzle', kind: 'puzzle', metadata, children}
    })
    return {
      prepare: {
        puzzle(node, site) {
          const {id, hint} = readMetadata(run, node.metadata, keys, site)
          if (id) node.id = claimId(run, id, site)
          if (run.settings.get(showHints)) node.hint = hint
          if (node.children.length > 0) return
          run.report(rules['puzzle-empty'], 'This puzzle asks nothing. Add its text', site)
        }
      }
    }
  },

  // Every writer knows a block quote. It takes over the puzzle's id.
  toStandard: {
    puzzle({label, hint, children}) {
      const foot = hint ? [line('emphasis', `Hint: ${hint}`)] : []
      return [{type: 'blockquote', children: [line('strong', label), ...children, ...foot]}]
    }
  }
})
