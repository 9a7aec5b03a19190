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
  'main.md': `[[titlepage]][date=[[date]][format=long]]

[[frontmatter]]

${contents}
# Preface

Say why you wrote this book, and for whom.

${body}`
}

export const thesis = {
  ...projectFiles('book', 'My thesis'),
  ...chapters,
  'main.md': `[[titlepage]][subtitle="A thesis for the degree of …" date=[[date]][format=long]]

[[frontmatter]]

${abstract}
# Acknowledgements

Thank those who helped.

${contents}
#[toc-hidden] Tables

[[lot]]

${body}`
}
