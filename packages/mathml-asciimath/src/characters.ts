/** Maps what is drawn to its spellings, which are separated by spaces. */
export type Spellings = Record<string, string>

// biome-ignore format: a table
export const variables: Spellings = {
  α: 'alpha', β: 'beta', γ: 'gamma', δ: 'delta', ε: 'epsilon epsi', ɛ: 'varepsilon', ζ: 'zeta',
  η: 'eta', θ: 'theta', ϑ: 'vartheta', ι: 'iota', κ: 'kappa', λ: 'lambda lamda', μ: 'mu', ν: 'nu',
  ξ: 'xi', π: 'pi', ρ: 'rho', σ: 'sigma', τ: 'tau', υ: 'upsilon', ϕ: 'phi', φ: 'varphi', χ: 'chi',
  ψ: 'psi', ω: 'omega'
}

// biome-ignore format: a table
export const constants: Spellings = {
  Γ: 'Gamma', Δ: 'Delta', Θ: 'Theta', Λ: 'Lambda Lamda', Ξ: 'Xi', Π: 'Pi', Σ: 'Sigma', Φ: 'Phi',
  Ψ: 'Psi', Ω: 'Omega',
  ℂ: 'CC', ℕ: 'NN', ℚ: 'QQ', ℝ: 'RR', ℤ: 'ZZ', ℵ: 'aleph', ℏ: 'hbar',
  '∞': 'oo infty', '∅': 'O/ emptyset', '∂': 'del partial', '∇': 'grad nabla', '⊤': 'TT top',
  '∠': '/_ angle', '△': '/_\\ triangle', '□': 'square',
  '...': '... ldots', '⋮': 'vdots', '⋱': 'ddots'
}

// biome-ignore format: a table
export const operators: Spellings = {
  // Operations
  '⋅': '* cdot', '∗': '** ast', '⋆': '*** star', '×': 'xx times', '÷': '-: div divide',
  '\\': '\\\\ backslash setminus', '⋉': '|>< ltimes', '⋊': '><| rtimes', '⋈': '|><| bowtie',
  '∘': '@ circ', '⊕': 'o+ oplus', '⊖': 'o- ominus', '⊗': 'ox otimes', '⊙': 'o. odot',
  '∧': '^^ wedge', '∨': 'vv vee', '∩': 'nn cap', '∪': 'uu cup', '⋄': 'diamond',
  '†': 'dag dagger', '‡': 'ddag ddagger', '∫': 'int', '∮': 'oint', '⋯': 'cdots', mod: 'mod',
  // Relations
  '≠': '!= ne', ':=': ':=', '<': 'lt', '>': 'gt', '≤': '<= lt= le leq', '≥': '>= gt= ge geq',
  '≪': 'mlt ll', '≫': 'mgt gg', '≺': '-< -lt prec', '≻': '>- succ', '⪯': '-<= preceq',
  '⪰': '>-= succeq', '∈': 'in', '∉': '!in notin',
  '⊂': 'sub subset', '⊃': 'sup supset', '⊆': 'sube subseteq', '⊇': 'supe supseteq',
  '⊄': '!sub notsubset', '⊅': '!sup notsupset', '⊈': '!sube notsubseteq', '⊉': '!supe notsupseteq',
  '≡': '-= equiv', '≢': '!-= notequiv', '≅': '~= cong', '≈': '~~ approx', '∼': '~ sim',
  '∝': 'prop propto', '⌢': 'frown', '|': ':|:',
  // Logic
  '¬': 'not neg', '∀': 'AA forall', '∃': 'EE exists', '⊥': '_|_ bot', '⊢': '|-- vdash',
  '⊨': '|== models', '∴': ':. therefore', '∵': ":' because",
  // Arrows
  '↑': 'uarr uparrow', '↓': 'darr downarrow', '→': '-> to rarr rightarrow', '←': 'larr leftarrow',
  '↔': 'harr leftrightarrow', '⇒': '=> implies rArr Rightarrow', '⇐': 'lArr Leftarrow',
  '⇔': '<=> iff hArr Leftrightarrow', '⇓': 'dArr Downarrow', '↦': '|-> mapsto',
  '↣': '>-> rightarrowtail', '↠': '->> twoheadrightarrow', '⤖': '>->> twoheadrightarrowtail',
  '⇌': 'rightleftharpoons'
}

// biome-ignore format: a table
export const largeOperators: Spellings = {
  '∑': 'sum', '∏': 'prod', '⋀': '^^^ bigwedge', '⋁': 'vvv bigvee', '⋂': 'nnn bigcap',
  '⋃': 'uuu bigcup'
}

// biome-ignore format: a table
export const delimiters: Spellings = {
  '⌊': '|__ lfloor', '⌋': '__| rfloor', '⌈': '|~ lceiling', '⌉': '~| rceiling'
}

export const signs: Spellings = {'+': '+', '−': '-', '±': '+- pm', '∓': '-+ mp'}

export const spaces: Spellings = {
  '0.17em': 'thinspace',
  '0.5em': 'enspace',
  '1em': 'quad',
  '2em': 'qquad'
}

// biome-ignore format: a table
export const openingBrackets: Spellings = {
  '(': '( left(', '[': '[ left[', '{': '{', '⟨': '(: << langle', '|': '|:', '': '{:'
}

// biome-ignore format: a table
export const closingBrackets: Spellings = {
  ')': ') right)', ']': '] right]', '}': '}', '⟩': ':) >> rangle', '|': ':|', '': ':}'
}

export const functionNames =
  'sin cos tan cot sec csc sinh cosh tanh coth sech csch arcsin arccos arctan arccot arcsec ' +
  'arccsc exp log ln det gcd lcm Sin Cos Tan Cot Sec Csc Sinh Cosh Tanh Arcsin Arccos Arctan Log Ln'
