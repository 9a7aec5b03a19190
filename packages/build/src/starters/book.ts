import {abstract, introduction, projectFiles, references, results} from './shared.ts'

const chapters = {
  'chapters/01-introduction.md': introduction,
  'chapters/02-results.md': results,
  'appendices/a-details.md': `# Details

An appendix has a letter, and so has all that is numbered in it.
`
}

const contents = `#[toc-hidden] Contents

[[toc]][depth=2]
`

const body = `[[mainmatter]]

<[chapters/*.md]

[[appendix]]

<[appendices/*.md]

[[backmatter]]

${references}`

export const book = {
  ...projectFiles('book', 'My book'),
  ...chapters,
  'main.md': `[[titlepage]]

[[frontmatter]]

${contents}
# Preface

Say why you wrote this book, and for whom.

${body}`
}

export const thesis = {
  ...projectFiles('book', 'My thesis'),
  ...chapters,
  'chapters/02-results.md': `${results}
The triangle of [$triangle] was drawn as ~SVG.

![A right triangle](../figures/triangle.svg)[id=triangle]
`,
  'figures/triangle.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="180" height="140">
  <path d="M10 10V130H170Z" fill="none" stroke="black" stroke-width="1.5"/>
</svg>
`,
  'Glossary.toml': `# One table for each abbreviation. Use it with ~SVG, and it joins the list.

[SVG]
long = "Scalable Vector Graphics"
`,
  'main.md': `[[titlepage]][lines="A thesis submitted for the degree of …; Department of …"]

[[frontmatter]]

# Declaration

I wrote this thesis myself. It names every source that I used, and has not been submitted for any
other degree. Replace these words with those that your university prescribes.

${abstract}
# Acknowledgements

Thank those who helped.

${contents}
# List of Figures

[[lof]]

# List of Tables

[[lot]]

# Abbreviations

[[gls]]

${body}`
}
