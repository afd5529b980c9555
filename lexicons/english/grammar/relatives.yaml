# Relative clauses, free relatives and tough-clauses.
version: 1
positions:
  operator: {select: N, operator: Op, role: wh}
  relative-operator: {select: operator, inherits: [phi, sort, ref]}

heads:
  c(relative):
    class: c
    def: any
    category: c(relative)
    frames:
      # Who, which; whose book; to whom; where; in which; why.
      - spec: {select: N, wh: relative, kind: [weak, deictic], role: wh, inherits: [phi, sort, ref], checks: [wh, kind], share: [sort]}
        select: spoken-clause
      - spec: {select: N or P(place|path|other|argument|as), wh: relative, kind: full, role: wh, checks: [wh]}
        select: clause
      - spec: {select: P(place|path|other|argument|as), wh: relative, kind: weak, role: wh, inherits: [sort], checks: [wh, kind]}
        select: clause
      - spec: {select: P(place|other|near|agent), wh: relative, kind: full, role: plain, aside: true, from: input}
        select: clause
      - spec: {select: P(place|other|near|agent), wh: relative, kind: weak, role: plain, inherits: [sort], aside: true, from: input}
        select: clause
      - spec: {select: P(other), wh: relative, kind: deictic, takes: circumstance, role: plain, inherits: [takes], aside: true, from: input}
        select: clause
      # The man I met; a man to talk to.
      - {category: c(bare-relative), spec: relative-operator, select: {select: clause, size: word, subject: {from: input, rule: select.category}, kind: [full, weak, creature, given-name, surname, place-name]}, cost: 2}
      - {category: c(infinitival-relative), spec: {select: relative-operator, kind: creature, echo: gap}, select: {select: T(control) or c(for), voice: [active, unaccusative, other]}}
      - {category: c(infinitival-relative), select: {select: T(control), voice: unaccusative, vp: be}} # a problem to be solved
      - category: c(infinitival-relative)
        select: T(control)
        spec: {select: P(place|path|other|argument), inherits: [sort], wh: relative, role: wh, checks: [wh]}
      - category: c(infinitival-relative)
        select: T(control)
        spec: {select: P(place|other), inherits: [sort], wh: relative, role: plain, aside: true, from: input}
  # Easy to please.
  c(tough): {class: c, category: c(tough), spec: {select: operator, kind: creature, echo: gap, inherits: [phi, sort]}, select: {select: T(control) or c(for), voice: [active, unaccusative, other]}}
  # Put it where I put mine.
  c(where): {class: c, category: Where, spec: {select: P(place|path), operator: Op, role: wh}, select: clause}
  # What she cooked; whoever comes.
  free-relative:
    category: N
    hidden: true
    per: 3
    num: sg
    cost: 2
    kind: free
    sort: [human, animal, group, thing]
    select: {select: Free, role: plain, island: island.complex-np, share: [sort, vp]}
  c(free):
    class: c
    category: Free
    spec: {select: N, wh: free, role: wh, checks: [wh], share: [sort, ref]}
    select: {select: clause, licenses: [npi, any], share: [vp]}
