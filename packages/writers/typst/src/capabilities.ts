import type {Capabilities, ImageFormat, ImageNeeds, PreparedDocument} from '@snekdown/prepare'
import {sheetOf} from '@snekdown/prepare'

export const capabilities: Capabilities = {
  lowering: 'typst',
  drawings: true,
  images,
  needsWorksListed: true
}

function images(document: PreparedDocument): ImageNeeds {
  const {width, height, margin} = sheetOf(document)
  const formats: ImageFormat[] = ['png', 'jpeg', 'gif', 'webp', 'svg']
  // Typst cannot tell whether another PDF meets a standard.
  if (!document.settings.get('pdf.standard')) formats.push('pdf')
  const area = {
    width: width - margin.left - margin.right,
    height: height - margin.top - margin.bottom
  }
  return {formats, forPrint: true, wholePages: true, area}
}
