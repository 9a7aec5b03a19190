import {crc32} from 'node:zlib'
import {render} from '@snekdown/build'
import sharp from 'sharp'
import {project} from './project.ts'

export function solid(width = 4, height = 2, colour = [200, 100, 50]) {
  const [r, g, b, alpha] = colour
  const background = {r, g, b, alpha: (alpha ?? 255) / 255}
  return sharp({create: {width, height, channels: alpha === undefined ? 3 : 4, background}})
}

export const png = (...shape) =>
  solid(...shape)
    .png()
    .toBuffer()

/** A small file whose header says otherwise. */
export async function pngClaiming(width, height) {
  const bytes = await png()
  bytes.writeUInt32BE(width, 16)
  bytes.writeUInt32BE(height, 20)
  bytes.writeUInt32BE(crc32(bytes.subarray(12, 29)), 29)
  return bytes
}

export async function inspect(bytes) {
  const {data, info} = await sharp(bytes).raw().toBuffer({resolveWithObject: true})
  return {size: [info.width, info.height], pixel: [...data.subarray(0, info.channels)], data}
}

export const embeddedIn = (html) =>
  [...html.matchAll(/data:([\w/+.-]+);base64,([\w+/=]+)/g)].map(([, type, data]) => ({
    type,
    bytes: Buffer.from(data, 'base64')
  }))

/** Render `main.md` among `files`, as a fragment unless the options say otherwise. */
export async function renderFiles(files, options = {}) {
  const folder = project(files)
  const result = await render(folder.options({fragment: true, ...options}))
  const html = result.value?.toString()
  return {
    ...result,
    folder,
    html,
    images: embeddedIn(html ?? ''),
    messages: result.messages.map(({name, ruleId}) => `${name} ${ruleId}`),
    reasons: result.messages.map(({reason}) => reason)
  }
}
