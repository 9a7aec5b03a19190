import {describe, expect, test} from 'vitest'
import {outline} from './helpers.ts'

const cases = {
  tokens: [
    ['', ''],
    ['p<=>q<=r', 'p ⇔ q ≤ r'],
    ['\\beta\\\\k', 'β \\ k'],
    ['12.75 .5 7.', '12.75 .5 7.'],
    ['1...9', '1 ... 9'],
    ['é𝔸', 'é 𝔸'],
    ['dy/dx', 'frac<row<d y> row<d x>>'],
    ['"a/b" text[sin(x)] mbox{k}', 'a/b sin(x) k'],
    ['" so "', 'row<space<>  so  space<>>'],
    ['"never closed', 'never closed'],
    ['id_A', 'sub<id A>']
  ],
  'scripts and fractions': [
    ['k_(i+1)^2', 'subsup<k row<i + 1> 2>'],
    ['prod_k^9 max_t int_0', 'underover<∏ k 9> under<max t> sub<∫ 0>'],
    ['obrace(p q)^n', 'over<over<row<p q> ⏞> n>'],
    ['(p+q)^2/[r]', 'frac<sup<row<( p + q )> 2> r>'],
    ['((p))/<<q>>', 'frac<row<( p )> row<⟨ q ⟩>>'],
    ['p/q/r', 'frac<p q> / r'],
    ['p^q^r', 'sup<p q> ^ r'],
    ['e^-t', 'sup<e row<− t>>'],
    ['e^- t', 'sup<e −> t'],
    ['1/-|t|', 'frac<1 row<− row<| t |>>>'],
    ['(0^-)', 'row<( sup<0 −> )>'],
    ['(p^)', 'row<( sup<p □> )>'],
    ['p_', 'sub<p row<>>']
  ],
  functions: [
    ['tan y/3', 'frac<row<tan y> 3>'],
    ['ln^2 y/3', 'frac<row<sup<ln 2> y> 3>'],
    ['g(t)/3', 'frac<row<g row<( t )>> 3>'],
    ['g t/3', 'g frac<t 3>'],
    ['g_1(t)/3', 'frac<row<sub<g 1> row<( t )>> 3>'],
    ['h(t)/3', 'h frac<t 3>'],
    ['(sin,cos)', 'row<( sin , cos )>']
  ],
  commands: [
    ['sqrt sqrt(y+1)', 'sqrt<sqrt<row<y + 1>>>'],
    ['root n y', 'root<y n>'],
    ['frac{p}{q}', 'frac<p q>'],
    ['underset(p)(q) overset p q', 'under<q p> over<q p>'],
    ['floor(p/q)', 'row<⌊ frac<p q> ⌋>'],
    ['(sqrt)', 'row<( sqrt<row<>> )>'],
    ['bb(v_1 + cc(B) Omega)', 'row<sub<𝐯 𝟏> + ℬ 𝛀>'],
    ['bbb(H2) fr(Zz) italic h bbsf omega', 'row<ℍ 𝟚> row<ℨ 𝔷> ℎ 𝞈']
  ],
  brackets: [
    ['(0,1]', 'row<( 0 , 1 ]>'],
    ['{:p:}', 'row<p>'],
    ['[p', 'row<[ p>'],
    ['p]+q', 'p ] + q'],
    ['|p|/|q|', 'frac<row<| p |> row<| q |>>'],
    ['||p|-|q||', 'row<| row<| p |> − row<| q |> |>'],
    ['|p^+|q', 'row<| sup<p +> |> q'],
    ['(p|q)+(r|s)', 'row<( p ∣ q )> + row<( r ∣ s )>'],
    ['{p | p<|q|}', 'row<{ p ∣ p < row<| q |> }>'],
    ['|0>>+|1>>', '∣ 0 ⟩ + ∣ 1 ⟩'],
    ['F|_0+G|_1', 'F sub<∣ 0> + G sub<∣ 1>'],
    ['|:p|q:|', 'row<| p ∣ q |>']
  ],
  matrices: [
    ['([p,q],[r,])', 'row<( table<tr<td<p> td<q>> tr<td<r> td<>>> )>'],
    ['|(p),(q)|', 'row<| table<tr<td<p>> tr<td<q>>> |>'],
    ['{(p),(q):}', 'row<{ table<tr<td<p>> tr<td<q>>>>'],
    ['{:(p),(q)}', 'row<table<tr<td<p>> tr<td<q>>> }>'],
    ['[(p,|,q),(r,|,s)]', 'row<[ table<tr<td<p> td<q>> tr<td<r> td<s>>> ]>'],
    ['sqrt[(p),(q)]', 'sqrt<row<[ table<tr<td<p>> tr<td<q>>> ]>>']
  ]
}

describe.each(Object.entries(cases))('%s', (_, rows) => {
  test.each(rows)('%s', (source, expected) => {
    expect(outline(source)).toBe(expected)
  })
})

test.each([
  '{(p,q),(r,s)}',
  '[(p,q),(r)]',
  '[(p,q),[r,s]]',
  '[(p,q)(r,s)]',
  '[(p,q),(r,s),]',
  '[(p,q),(r,s)',
  '(p,q),(r,s)',
  '((p))'
])('%s is not a matrix', (source) => {
  expect(outline(source)).not.toContain('table')
})
