import {followReader} from './follow-reader.ts'

const nav = document.currentScript?.parentElement
if (nav) followReader(nav)
