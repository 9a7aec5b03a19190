import type {EntryOptions} from '@snekdown/compiler'
import type {Options} from '@snekdown/remark'
import type {PluggableList} from 'unified'

export interface CompileOptions
  extends EntryOptions,
    Omit<Options, 'syntaxOnly' | 'book' | 'urls'> {
  /** They may add syntax, and they transform the resolved document. @default [] */
  remarkPlugins?: PluggableList | undefined
}
