import {plain} from './plain.ts'

/** The files that every template has beside its text. */
export function projectFiles(className: 'article' | 'book', title: string): Record<string, string> {
  return {
    'Manifest.toml': `[metadata]
language = "en"
title = "${title}"

# One such table for each author. It may also have an email and an orcid.
[[metadata.author]]
name = "Your name"
affiliation = "Your institution"

[style]
class = "${className}"

[imports]
included_bibliography = ["references.bib"]
`,
    'references.bib': `@book{origin,
  author    = {Darwin, Charles},
  title     = {On the Origin of Species},
  publisher = {John Murray},
  year      = {1859}
}
`,
    'Glossary.toml': plain['Glossary.toml'],
    'style.css': plain['style.css']
  }
}

export const abstract = `[[begin:abstract]]
Say in a few sentences what you asked, and what you found.
[[end:abstract]]
`

export const introduction = `#[id=introduction] Introduction

Cite a work like this [^origin], or name it in a sentence, as [^origin][narrative]. References keep
their numbers up to date: [$results] has [$pythagoras] and [$sides].

> [!TIP]
> \`snekdown watch main.md --serve\` shows a preview that follows your edits, and
> \`snekdown render main.md main.pdf\` writes a PDF.
`

export const results = `#[id=results] Results

[[begin:theorem]][id=pythagoras title="Pythagoras"]
In a right triangle with the longest side $$c$$,

$$$[id=squares]
a^2 + b^2 = c^2.
$$$
[[end:theorem]]

[[begin:proof]]
The height over $$c$$ cuts the triangle into two that are similar to it. Their areas add up to its
own, and the three are in the ratio of the squares in [$squares].
[[end:proof]]

## Examples

[id=sides caption="Right triangles with whole sides"]
| $$a$$ | $$b$$ | $$c$$ |
| ----: | ----: | ----: |
|     3 |     4 |     5 |
|     5 |    12 |    13 |
`

export const references = `#[unnumbered] References

[[bib]]
`
