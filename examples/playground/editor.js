import '@snekdown/remark/style.css'
import './editor.css'
import {render} from './render.js'
import {files} from './sample.js'

const [picker, source, preview, messages] = ['file', 'source', 'preview', 'messages'].map((id) =>
  document.getElementById(id)
)
let latest = 0

picker.append(...Object.keys(files).map((name) => new Option(name)))
picker.addEventListener('change', open)
source.addEventListener('input', () => {
  files[picker.value] = source.value
  update()
})
open()
update()

function open() {
  source.value = files[picker.value]
}

async function update() {
  const run = ++latest
  // After an error the last good preview stays.
  const result = await render({...files}).catch((error) => ({messages: [error]}))
  // A run that had to load a library can finish after a later one.
  if (run !== latest) return
  if (result.value !== undefined) preview.innerHTML = result.value
  messages.textContent = result.messages.join('\n')
}
