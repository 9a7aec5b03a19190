import {type Command, type Commands, fromText} from '../expand/command.ts'
import {control, indirection} from '../expand/control.ts'
import {definitions} from '../expand/definitions.ts'
import {colourDefinitions, colours} from './colours.ts'
import {latex} from './latex.ts'
import {mathjax} from './mathjax.ts'
import {mathtools, pairedDelimiters} from './mathtools.ts'
import {physics} from './physics.ts'
import {references} from './references.ts'
import {siunitx, unitDefinitions} from './siunitx.ts'
import {symbols} from './symbols.ts'

interface Tables {
  all: Map<string, Command | string>
  defining: Set<string>
}

let tables: Tables | undefined

function makeTables(): Tables {
  const entries = (sets: Commands[]): [string, Command | string][] =>
    sets.flatMap((set) => Object.entries(set)).map(([name, command]) => [`\\${name}`, command])
  const definers = entries([
    definitions(builtIn),
    indirection,
    pairedDelimiters,
    colourDefinitions,
    unitDefinitions,
    {AtBeginDocument: '#1'}
  ])
  const others = entries(
    [
      control,
      ...[latex, mathjax, symbols, mathtools, physics, siunitx].map((make) => make())
    ].concat(colours, references)
  )
  return {all: new Map([...definers, ...others]), defining: new Set(definers.map(([name]) => name))}
}

/** The command of that name, if it is one that we turn into plain amsmath. */
export function builtIn(name: string): Command | undefined {
  tables ??= makeTables()
  const command = tables.all.get(name)
  if (typeof command !== 'string') return command
  const made = fromText(command)
  tables.all.set(name, made)
  return made
}

/** Whether a command makes a definition or a setting. */
export function defining(name: string): boolean {
  tables ??= makeTables()
  return tables.defining.has(name)
}
