import {followReader} from '@snekdown/writer-html/toolkit'
import type {Words} from '../words.ts'
import {controls} from './controls.ts'
import {previews} from './previews.ts'
import {searchDialog} from './search-dialog.ts'
import {searchEngine} from './search-engine.ts'

/** Helpers that the other parts of the script share. */
const shared = `
const folder = new URL('.', document.currentScript.src)
const {data} = (window.snekdownSite = {data: {}})
const loading = new Map()

/** Runs a script of the site's once, and gives the data that it holds. */
function load(name) {
  if (!loading.has(name)) {
    loading.set(name, new Promise((resolve, reject) => {
      const onerror = () => {
        loading.delete(name)
        reject(new Error('Cannot load ' + name + '.js'))
      }
      document.head.append(make('script', {src: folder + name + '.js', onload: () => resolve(data[name]), onerror}))
    }))
  }
  return loading.get(name)
}

function make(name, properties = {}, ...children) {
  const node = Object.assign(document.createElement(name), properties)
  node.append(...children)
  return node
}
`

/** The script of every page. All that it adds is extra: the pages can be read without it. */
export function clientScript(words: Words): string {
  return `(() => {
const words = ${JSON.stringify(words)}
const followReader = ${followReader}
${shared}${controls}${previews}${searchEngine}${searchDialog}
restoreTheme()
addEventListener('DOMContentLoaded', () => {
  const bar = document.querySelector('.snek-bar')
  const main = document.querySelector('main')
  startSearch(bar)
  addThemeButton(bar)
  startSidebar(document.querySelector('.snek-sidebar'))
  startPreviews(main)
  addCopyButtons(main)
  addSectionLinks(main)
  markFound(main)
})
})()
`
}
