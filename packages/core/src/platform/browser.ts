import type {Platform} from './types.ts'

export const platform: Platform = {
  fileSystem: undefined,
  programs: undefined,
  environment: () => undefined,
  knowsEncoding(label) {
    try {
      return Boolean(new TextDecoder(label))
    } catch {
      return false
    }
  },
  decode: (bytes, label) => new TextDecoder(label).decode(bytes),
  installCommand: (packages) => `npm install ${packages}`,
  load: (_name, importIt) => importIt()
}
