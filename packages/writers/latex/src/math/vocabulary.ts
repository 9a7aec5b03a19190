// The math that LaTeX knows with amsmath, amssymb and the few packages in `packageOf`.

const pairs = `
  ≡ equiv  ≺ prec  ≻ succ  ∼ sim  ⟂ perp  ⪯ preceq  ⪰ succeq  ≃ simeq  ≪ ll  ≫ gg  ≍ asymp
  ∥ parallel  ⌣ smile  ⊑ sqsubseteq  ⊒ sqsupseteq  ≐ doteq  ⌢ frown  ∋ ni  ∝ propto  ⊢ vdash
  ⊣ dashv  ≠ ne  · cdotp  ℵ aleph  ∀ forall  ℏ hbar  ∃ exists  ∇ nabla  ♭ flat  ℓ ell  ♮ natural
  ♣ clubsuit  ℘ wp  ♯ sharp  ♢ diamondsuit  ℜ Re  ♡ heartsuit  ℑ Im  ♠ spadesuit  † dagger
  ‡ ddagger  ⎱ rmoustache  ⎰ lmoustache  ⟯ rgroup  ⟮ lgroup  ∓ mp  ⊖ ominus  ⊎ uplus  ⊓ sqcap
  ∗ ast  ⊔ sqcup  ◯ bigcirc  ∙ bullet  ≀ wr  ⨿ amalg  ⟵ longleftarrow  ⇐ Leftarrow
  ⟸ Longleftarrow  ⟶ longrightarrow  ⇒ Rightarrow  ⟹ Longrightarrow  ↔ leftrightarrow
  ⟷ longleftrightarrow  ⇔ Leftrightarrow  ⟺ Longleftrightarrow  ↦ mapsto  ⟼ longmapsto  ↗ nearrow
  ↩ hookleftarrow  ↪ hookrightarrow  ↘ searrow  ↼ leftharpoonup  ⇀ rightharpoonup  ↙ swarrow
  ↽ leftharpoondown  ⇁ rightharpoondown  ↖ nwarrow  ⇌ rightleftharpoons  ≮ nless  ⪇ lneq  ≨ lneqq
  ⋦ lnsim  ⪉ lnapprox  ⊀ nprec  ⋠ npreceq  ⋨ precnsim  ⪹ precnapprox  ≁ nsim  ∤ nmid  ⊬ nvdash
  ⊭ nvDash  ⋪ ntriangleleft  ⋬ ntrianglelefteq  ⊊ subsetneq  ⫋ subsetneqq  ≯ ngtr  ⪈ gneq  ≩ gneqq
  ⋧ gnsim  ⪊ gnapprox  ⊁ nsucc  ⋡ nsucceq  ⋩ succnsim  ⪺ succnapprox  ≆ ncong  ∦ nparallel
  ⊯ nVDash  ⋫ ntriangleright  ⋭ ntrianglerighteq  ⊋ supsetneq  ⫌ supsetneqq  ⊮ nVdash  ⪵ precneqq
  ⪶ succneqq  ⊴ unlhd  ⊵ unrhd  ↚ nleftarrow  ↛ nrightarrow  ⇍ nLeftarrow  ⇏ nRightarrow
  ↮ nleftrightarrow  ⇎ nLeftrightarrow  △ triangle  ▽ triangledown  ◊ lozenge  Ⓢ circledS
  ® circledR  ∡ measuredangle  ∄ nexists  ℧ mho  ⅁ Game  ‵ backprime  ▲ blacktriangle
  ▼ blacktriangledown  ■ blacksquare  ⧫ blacklozenge  ★ bigstar  ∢ sphericalangle  ∁ complement
  ╱ diagup  ╲ diagdown  □ square  ¥ yen  ✓ checkmark  ℶ beth  ℸ daleth  ℷ gimel  ϝ digamma
  ϰ varkappa  ⌜ ulcorner  ⌝ urcorner  ⌞ llcorner  ⌟ lrcorner  ≦ leqq  ⩽ leqslant  ⪕ eqslantless
  ≲ lesssim  ⪅ lessapprox  ≊ approxeq  ⋖ lessdot  ⋘ lll  ≶ lessgtr  ⋚ lesseqgtr  ⪋ lesseqqgtr
  ≑ doteqdot  ≓ risingdotseq  ≒ fallingdotseq  ∽ backsim  ⋍ backsimeq  ⫅ subseteqq  ⋐ Subset
  ⊏ sqsubset  ≼ preccurlyeq  ⋞ curlyeqprec  ≾ precsim  ⪷ precapprox  ⊲ vartriangleleft  ⊨ models
  ⊪ Vvdash  ≏ bumpeq  ≎ Bumpeq  ≧ geqq  ⩾ geqslant  ⪖ eqslantgtr  ≳ gtrsim  ⪆ gtrapprox  ⋗ gtrdot
  ⋙ ggg  ≷ gtrless  ⋛ gtreqless  ⪌ gtreqqless  ≖ eqcirc  ≗ circeq  ≜ triangleq  ≈ approx
  ⫆ supseteqq  ⋑ Supset  ⊐ sqsupset  ≽ succcurlyeq  ⋟ curlyeqsucc  ≿ succsim  ⪸ succapprox
  ⊳ vartriangleright  ⊩ Vdash  ∣ mid  ≬ between  ⋔ pitchfork  ◀ blacktriangleleft  ∴ therefore
  ∍ backepsilon  ▶ blacktriangleright  ∵ because  ≂ eqsim  ∔ dotplus  ∖ setminus  ⋒ Cap  ⋓ Cup
  ⩞ doublebarwedge  ⊟ boxminus  ⊞ boxplus  ⋇ divideontimes  ⋉ ltimes  ⋊ rtimes  ⋋ leftthreetimes
  ⋌ rightthreetimes  ⋏ curlywedge  ⋎ curlyvee  ⊝ circleddash  ⊛ circledast  ⊺ intercal  ⊠ boxtimes
  ⋈ bowtie  ⋄ diamond  ⋆ star  ⇢ dashrightarrow  ⇠ dashleftarrow  ⇇ leftleftarrows
  ⇆ leftrightarrows  ⇚ Lleftarrow  ↞ twoheadleftarrow  ↢ leftarrowtail  ↫ looparrowleft
  ⇋ leftrightharpoons  ↶ curvearrowleft  ↺ circlearrowleft  ↰ Lsh  ⇈ upuparrows  ↿ upharpoonleft
  ⇃ downharpoonleft  ⊸ multimap  ↭ leftrightsquigarrow  ⇉ rightrightarrows  ⇄ rightleftarrows
  ↠ twoheadrightarrow  ↣ rightarrowtail  ↬ looparrowright  ↷ curvearrowright  ↻ circlearrowright
  ↱ Rsh  ⇊ downdownarrows  ↾ upharpoonright  ⇂ downharpoonright  ⇝ rightsquigarrow  ⇛ Rrightarrow
  ∠ angle  ∞ infty  ′ prime  Γ Gamma  Δ Delta  Θ Theta  Λ Lambda  Ξ Xi  Π Pi  Σ Sigma  Υ Upsilon
  Φ Phi  Ψ Psi  Ω Omega  ¬ neg  ⊤ top  ⊥ bot  ∅ emptyset  ⌀ varnothing  α alpha  β beta  γ gamma
  δ delta  ϵ epsilon  ζ zeta  η eta  θ theta  ι iota  κ kappa  λ lambda  μ mu  ν nu  ξ xi  π pi
  ρ rho  σ sigma  τ tau  υ upsilon  ϕ phi  χ chi  ψ psi  ω omega  ε varepsilon  ϑ vartheta
  ϖ varpi  ϱ varrho  ς varsigma  φ varphi  ⋅ cdot  ∘ circ  ÷ div  ± pm  × times  ∩ cap  ∪ cup
  ∧ wedge  ∨ vee  ⟨ langle  ‖ Vert  ⟩ rangle  ≅ cong  ≥ ge  ← leftarrow  ∈ in  ∉ notin  ⊂ subset
  ⊃ supset  ⊆ subseteq  ⊇ supseteq  ⊈ nsubseteq  ⊉ nsupseteq  ≤ le  → rightarrow  ≱ ngeq  ≰ nleq
  ⊼ barwedge  ⊻ veebar  ⊙ odot  ⊗ otimes  ∂ partial  ⊘ oslash  ⊚ circledcirc  ⊡ boxdot
  ◃ triangleleft  ▹ triangleright  ⌊ lfloor  ⌋ rfloor  ⌈ lceil  ⌉ rceil  ↑ uparrow  ⇑ Uparrow
  ↓ downarrow  ⇓ Downarrow  ↕ updownarrow  ⇕ Updownarrow  ∐ coprod  ⋁ bigvee  ⋀ bigwedge
  ⨄ biguplus  ⋂ bigcap  ⋃ bigcup  ∫ int  ∬ iint  ∭ iiint  ∏ prod  ∑ sum  ⨂ bigotimes  ⨁ bigoplus
  ⨀ bigodot  ∮ oint  ⨌ iiiint  ⨆ bigsqcup  … ldots  ⋯ cdots  ⋱ ddots  £ pounds  ✠ maltese
  𝛤 varGamma  𝛥 varDelta  𝛩 varTheta  𝛬 varLambda  𝛯 varXi  𝛱 varPi  𝛴 varSigma  𝛶 varUpsilon
  𝛷 varPhi  𝛹 varPsi  𝛺 varOmega  ⊕ oplus  ⋮ vdots  √ surd  ı imath  ȷ jmath  ∆ Delta  ◻ square
  ☐ square  ☒ boxtimes  ∎ blacksquare  ✔ checkmark  〈 langle  〉 rangle  ∶ colon  ɛ varepsilon
  ≔ coloneqq  ≕ eqqcolon  ⨉ bigtimes  ⟦ llbracket  ⟧ rrbracket  ↤ mapsfrom  ⨅ bigsqcap  ↯ lightning
  ⫽ sslash  ✗ times  ✘ times  ✖ times  ● bullet  ○ circ  ◆ blacklozenge
`

const others = `
  acute allowbreak And arccos arcsin arctan arg atop backslash bar Bbb Bbbk bcancel begin bf big
  Big bigg Bigg biggl Biggl biggm Biggm biggr Biggr bigl Bigl bigm Bigm bigr Bigr bigtriangledown
  bigtriangleup binom bmod bold boldsymbol Box boxed brace brack breve c cal cancel centerdot
  cfrac check choose clap coloneqq color copyright cos cosh cot coth csc d dag dbinom ddag ddddot
  dddot ddot deg det dfrac Diamond dim displaystyle dot Doteq dots dotsb dotsc dotsi dotsm dotso
  doublecap doublecup emph empty end enskip enspace eqqcolon eth exp fbox Finv footnotesize frac
  frak gcd genfrac geq gets gggtr grave gvertneqq H hat hbox hline hom hphantom hskip hslash
  hspace huge Huge i idotsint iff impliedby implies inf injlim intop it j Join ker kern l land
  large Large LARGE LaTeX lbrace lbrack ldotp leadsto left leq lg lhd lim liminf limits limsup
  llap llless ln lnot log lor lq lvert lVert lvertneqq mathbb mathbf mathbin mathcal mathchoice
  mathclap mathclose mathellipsis mathfrak mathinner mathit mathllap mathnormal mathop mathopen
  mathord mathpunct mathrel mathring mathrlap mathrm mathsf mathsterling mathstrut mathtt
  max medspace middle min mkern mod mskip negmedspace negthickspace negthinspace neq ngeqq
  ngeqslant nleqq nleqslant nobreak nobreakspace nolimits normalsize not nshortmid nshortparallel
  nsubseteqq nsupseteqq operatorname operatornamewithlimits over overbrace overleftarrow
  overleftrightarrow overline overrightarrow overset owns P phantom pmb pmod pod Pr projlim qquad
  quad r raisebox rbrace rbrack relbar Relbar restriction rhd right rlap rm rq rule rvert rVert S
  scriptscriptstyle scriptsize scriptstyle sec sf shortmid shortparallel sideset sin sinh small
  smallfrown smallint smallsetminus smallsmile smash space sqrt stackrel substack sup t tan tanh
  tbinom TeX text textasciicircum textasciitilde textbackslash textbar textbardbl textbf
  textbraceleft textbraceright textbullet textcircled textcolor textcopyright textdagger
  textdaggerdbl textdegree textdollar textellipsis textemdash textendash texteuro textgreater
  textit textless textmd textnormal textquotedblleft textquotedblright textquoteleft
  textquoteright textregistered textrm textsc textsf textsterling textstyle texttt textunderscore
  textup textvisiblespace tfrac thickapprox thicksim thickspace thinspace tilde tiny to
  trianglelefteq trianglerighteq tt u underbar underbrace underleftarrow underleftrightarrow
  underline underrightarrow underset v varinjlim varliminf varlimsup varprojlim varpropto
  varsubsetneq varsubsetneqq varsupsetneq varsupsetneqq vartriangle vcenter vDash vec vert
  AA aa chancery colorbox doublestruck o O reflectbox relax ss vphantom widehat widetilde xcancel xleftarrow xrightarrow
`

/** By character, the name of its command. */
export const symbolNames = new Map(
  Array.from(pairs.matchAll(/(\S+) (\S+)/g), ([, character = '', name = '']) => [character, name])
)

const byPackage = {
  amscd: 'CD',
  extarrows: 'xlongequal',
  cancel: 'cancel bcancel xcancel cancelto',
  mhchem: 'ce',
  mathrsfs: 'mathscr',
  mathtools: `coloneqq Coloneqq eqqcolon vcentcolon mathclap mathllap mathrlap dcases rcases drcases
    overbracket underbracket prescript xLeftarrow xRightarrow xLeftrightarrow xleftrightarrow
    xhookleftarrow xhookrightarrow xmapsto xrightleftharpoons xleftrightharpoons
    matrix* pmatrix* bmatrix* Bmatrix* vmatrix* Vmatrix* cases* dcases* psmallmatrix bsmallmatrix
    vsmallmatrix multlined bigtimes xrightharpoonup xrightharpoondown xleftharpoonup
    xleftharpoondown`,
  upgreek: `upalpha upbeta upgamma updelta upepsilon upzeta upeta uptheta upiota upkappa uplambda
    upmu upnu upxi uppi uprho upsigma uptau upupsilon upphi upchi uppsi upomega`,
  stmaryrd: 'llbracket rrbracket mapsfrom bigsqcap lightning sslash'
}

/** By command or environment. */
export const packageOf = new Map(
  Object.entries(byPackage).flatMap(([name, provided]) =>
    provided.split(/\s+/).map((command) => [command, name] as const)
  )
)

/** None of these defines a command, reads a file or writes one. */
export const commands = new Set([
  ...symbolNames.values(),
  ...others.trim().split(/\s+/),
  ...[...packageOf.keys()].filter((name) => !/matrix|cases|multlined|CD/.test(name))
])

export const environments =
  /^(?:[pbBvV]?matrix\*?|[pbv]?smallmatrix|(?:sub)?array|d?cases\*?|d?rcases|aligned(?:at)?|gathered|multlined|split|CD)$/
