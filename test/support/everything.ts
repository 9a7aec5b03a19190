/** A document that uses each piece of syntax, for tests of hosts. Valid as Markdown and as MDX. */
export const everything = String.raw`---
title: All of it
author: The Example Team
---

[[titlepage]]

#[toc-hidden] || [[title]]

[[toc]][ordered]

[[lof]]

[[lot]]

[[pagebreak]]

<[parts/one.md]

#[id=Über] Second & last

<[parts/word.md] --> <== <--> _u_ x^2^ :snake: [ ] [x] [?here] ~~gone~~ ~HTML and ~HTML and ~~HTML

§[#0C0]green§[] §[color="rgb(1, 2, 3)" size=large]both§[] [^book][page=3] [^book] [back](#here)

|| centred
|| twice

[author=Ada year=1843 display='{{author}} - {{year}}']> quoted

[id=tab caption="Cells"]
| a | b
| 1 | 2

- [x] done

![A dot](dot.png)[id=fig width=42% height=10 brightness=20 contrast=5 huerotate=9 grayscale invert]

<[a.js][id=code caption="Code"]

[$fig], [$tab], [$eq], [$code] and [$Über]: $$ {a, b} < cancel(x) + color(red)(y) + hat(z) + bar(a b) $$

$$$[id=eq]
[[1, |, 2], [3, |, 4]] = sum_{n=0}^oo ubrace(root(3)(n))_k / bb(x) + ul(a b) + vec(a b)
$$$

$$$[tex]
\begin{aligned} \boxed{a} &= \cancel{\frac{1}{2}} \\ \colorbox{red}{b} &= \mathcal{L}\hat{x}\rlap{y} \end{aligned}
\begin{array}{l|r} \hline 1 & \textbf{2} \end{array} \overline{ab} \sideset{_a}{^b}\sum \tag{1}
$$$

[book]:[type=book author=Snek title="A {Book}" publisher=Snek date=2020]

[[gls]]

[[bib]]
`

export const everythingFiles = {
  'Manifest.toml': '[style]\nnumber_headings = true',
  'Glossary.toml': '[HTML]\nlong = "Hypertext Markup Language"\ndescription = "For pages"',
  'parts/one.md': '# First\n\nA note[^1].\n\n[^1]: Its text.',
  'parts/word.md': 'word',
  'a.js': 'const a = 1',
  'dot.png': ''
}
