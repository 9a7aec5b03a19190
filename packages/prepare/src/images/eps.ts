import type {Job} from '@snekdown/compiler'
import {coreRules, Problem} from '@snekdown/core'
import {runAlone} from '../programs.ts'
import {rules} from '../rules.ts'
import type {ImageFile} from './read.ts'

const args = [
  ...['-q', '-dSAFER', '-dBATCH', '-dNOPAUSE', '-dEPSCrop', '-dAutoRotatePages=/None'],
  ...['-dOmitInfoDate', '-dOmitID', '-dOmitXMP', '-sDEVICE=pdfwrite', '-o', 'out.pdf', 'in.eps']
]

/** An EPS file as the PDF that Ghostscript makes of it. */
export async function epsAsPdf({run, cache}: Job, file: ImageFile): Promise<ImageFile> {
  if (run.options.safe) {
    const reason = `Safe mode does not draw \`${file.name}\`, since EPS is a program. Save it as PDF or SVG`
    throw new Problem(coreRules['content-unsafe'], reason)
  }
  const bytes = await cache.remember('image', [file.bytes, 'eps'], async () => {
    const {hasFailed, stdout, files} = await runAlone(run, {
      names: ['gs', 'gswin64c'],
      advice: `To draw \`${file.name}\`, install Ghostscript, or save the figure as PDF or SVG`,
      args,
      input: ['in.eps', file.bytes],
      outputs: ['out.pdf']
    })
    if (!hasFailed && files[0]) return files[0]
    const cause = stdout.trim().split('\n')[0]?.slice(0, 200) || 'it draws nothing'
    throw new Problem(rules['image-invalid'], `Ghostscript cannot draw \`${file.name}\`: ${cause}`)
  })
  return {...file, bytes}
}
