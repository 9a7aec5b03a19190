import {escapes} from './tex-text.ts'

/** Reads `character name character name …`. */
function table(pairs: string): Map<string, string> {
  return new Map(
    Array.from(pairs.matchAll(/(\S+) (\S+)/g), ([, key = '', name = '']) => [key, name])
  )
}

/** Characters that mean something else in TeX, or that it draws better by name. Others stay. */
export const symbols = new Map([
  ...escapes,
  ...table(String.raw`
  − -
  < \lt  > \gt  ≤ \le  ≥ \ge  ≠ \ne  ≈ \approx  ≡ \equiv  ± \pm  × \times  ⋅ \cdot  ÷ \div
  ∑ \sum  ∏ \prod  ∫ \int  ∮ \oint  ⋃ \bigcup  ⋂ \bigcap  ⋀ \bigwedge  ⋁ \bigvee
  ∞ \infty  ∂ \partial  ∇ \nabla  ∈ \in  → \to  ′ \prime  ∥ \Vert  ‖ \Vert  ∣ \vert
  ⟨ \langle  ⟩ \rangle  ⌊ \lfloor  ⌋ \rfloor  ⌈ \lceil  ⌉ \rceil
  α \alpha  β \beta  γ \gamma  δ \delta  ε \varepsilon  θ \theta  λ \lambda  μ \mu  π \pi  ρ \rho
  σ \sigma  τ \tau  φ \varphi  ω \omega  Γ \Gamma  Δ \Delta  Σ \Sigma  Ω \Omega
`)
])

/** Marks above a base: the command for one character, then the one for more. */
export const marksAbove = table(`
  ˆ hat,widehat  ^ hat,widehat  ${'\u0302'} hat,widehat  ˜ tilde,widetilde  ~ tilde,widetilde
  ¯ bar,overline  ‾ bar,overline  ${'\u20D7'} vec,overrightarrow  ˙ dot  ¨ ddot  ˇ check  ˘ breve
  ⏞ overbrace  ´ acute  \` grave  ˚ mathring  … dddot
`)

export const marksBelow = table('_ underline  ⏟ underbrace')

/** The names that TeX has a command for. GitHub refuses `\operatorname`. */
export const functionNames = new Set(
  `arccos arcsin arctan cos cosh cot coth csc det dim exp gcd inf lim ln log max min sec sin sinh
  sup tan tanh`.split(/\s+/)
)

/** By the notation of an `menclose`. */
export const enclosures = table(`
  top overline  bottom underline  box boxed  roundedbox boxed  radical sqrt
  updiagonalstrike cancel  downdiagonalstrike bcancel  horizontalstrike cancel
`)
