export const files = {
  'main.md': `# || The engine

[[toc]]

<[engine.md]

## Glossary

[[gls]]

## Sources

[[bib]]
`,
  'engine.md': `## Mill and store

The ~AE keeps numbers in its §[teal]store§[] and works on them in its _mill_[^lovelace]:
store <==> mill. The ~AE was never finished :gear:

$$$
x / (e^x - 1) = sum_(n=0)^oo B_n x^n / (n!)
$$$
`,
  'Glossary.toml': `[AE]
long = "Analytical Engine"
description = "The general-purpose computer that Charles Babbage designed in 1837."
`,
  'Bibliography.toml': `[lovelace]
author = "L. F. Menabrea and Ada Lovelace"
title = "Sketch of the Analytical Engine"
date = "1843"
`
}
