/** The files of a project with no template, by name. */
export const plain = {
  'Manifest.toml': `# The settings of the documents in this folder. The values in comments are examples.

[metadata]
language = "en"
# title = "My document"
# author = "The Example Team"

[style]
# Or SolarizedLight, OceanLight, SolarizedDark, OceanDark, MagicDark.
theme = "GithubLight"

[images]
# max_width = 1600

[custom_attributes]
# Each key is a placeholder, such as [[edition]].
# edition = "First edition"
`,
  'Bibliography.toml': `# One table for each work. Cite it with [^origin], and list the cited works with [[BIB]].

# [origin]
# type = "book"
# author = "Charles Darwin"
# title = "On the Origin of Species"
# publisher = "John Murray"
# date = "1859"
`,
  'Glossary.toml': `# One table for each term. Use it with ~HTML, and list the used terms with [[GLS]].

# [HTML]
# long = "Hypertext Markup Language"
# description = "The language of web pages."
`,
  'style.css': `/* These rules come after those of the theme. */
`,
  // It needs none of the files above, since any of them may be the user's own.
  'main.md': `# My document

[[TOC]]

## Writing

This is Markdown, with extras such as arrows --> and math: $$ a^2 + b^2 = c^2 $$.

To import a chapter, put \`<[chapter.md]\` on a line of its own.

## Building

- \`snekdown render main.md\` writes \`main.html\`.
- \`snekdown render main.md main.pdf\` writes a PDF.
- \`snekdown watch main.md --serve\` shows a preview that follows your edits.
`
}
