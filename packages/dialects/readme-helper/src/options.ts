import type {SettingType} from '@snekdown/core'
import {type Kinds, text} from '@snekdown/dialect-shared'

/** The values that the keys have below the last `#configure`. */
export interface ReadmeHelperOptions {
  /** The heading of `#toc`. @default 'Table of Contents' */
  HEADLINE?: string | undefined
  /** Drop block comments from the start of an included file. @default false */
  SKIP_LEADING_COMMENTS?: boolean | undefined
  /** Drop blank lines from there. @default false */
  SKIP_LEADING_EMPTY?: boolean | undefined
  /** Drop lines that start with `package` from there. @default false */
  SKIP_LEADING_PACKAGE?: boolean | undefined
  /** Drop lines that start with `import` from there. @default false */
  SKIP_LEADING_IMPORTS?: boolean | undefined
  /** Put an included file into a `<details>` element. @default false */
  WRAP_IN_COLLAPSIBLE?: boolean | undefined
}

const onOrOff: SettingType<boolean> = {
  expected: '`true` or `false`',
  read: (value) => (value === undefined ? undefined : /^(?:true|yes|1)$/i.test(String(value)))
}

export const kinds: Kinds<ReadmeHelperOptions> = {
  HEADLINE: text,
  SKIP_LEADING_COMMENTS: onOrOff,
  SKIP_LEADING_EMPTY: onOrOff,
  SKIP_LEADING_PACKAGE: onOrOff,
  SKIP_LEADING_IMPORTS: onOrOff,
  WRAP_IN_COLLAPSIBLE: onOrOff
}

export type Key = keyof ReadmeHelperOptions

export const keysByCommand = new Map<string, Key[]>([
  ['toc', ['HEADLINE']],
  ['include', (Object.keys(kinds) as Key[]).filter((key) => key !== 'HEADLINE')]
])
