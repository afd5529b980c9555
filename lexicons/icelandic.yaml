# A fragment of Icelandic: subject-first clauses with quirky Case, nominative
# objects, raising, passives and expletive það. It has no verb-second order, and
# only part of each paradigm. Word classes and forms are model-labelled.
version: 1

start: c

categories:
  c: {}
  T: {types: [finite, infinitive, ecm]}
  v: {types: [main, auxiliary, passive, supine]}
  V: {types: [v*, v, v#, prt]} # the v that the verb goes with
  N: {nominal: true}

phi: [per, num, gen]
features:
  per: [1, 2, 3]
  num: [sg, pl]
  gen: [m, f, n]
  case: {values: [nom, acc, dat, gen], inherent: [acc, dat, gen], rule: agree.case}
  def: {values: [+, -], default: +, rule: select.feature}

associate: {def: -}

positions:
  verb: v(main|auxiliary)
  theme: {select: N, associate: true}
  accusative: {select: N, value: {case: acc}}
  dative: {select: N, value: {case: dat}}
  genitive: {select: N, value: {case: gen}}
  # The associate of það may stand between an auxiliary and its verb.
  low-subject: {select: N, associate: only, from: input, optional: true}

heads:
  c: {category: c, select: T(finite), phase: true}
  past(+): {class: T, affix: past}
  past(-): {class: T, affix: present}
  Tφ: {category: T(infinitive), select: verb, epp: N, unvalued: [per]}
  # Under ECM, an infinitive with a dative subject values its own nominative.
  T(ecm): {class: T, category: T(ecm), epp: {select: N, case: dat}}
  v*: {class: probe, category: v(main), select: V(v*), spec: N, value: {case: acc}}
  v: {category: v(main), select: V(v)}
  v#: {category: v(main), select: V(v#), spec: N}
  prt: {category: v(passive), affix: participle, select: V(prt), epp: low-subject, unvalued: [num, gen, case]}
  supine: {category: v(supine), affix: supine, select: verb, epp: low-subject}

classes:
  # A probe that meets only quirky Case takes its default.
  probe: {unvalued: [per, num, gen], default: {per: 3, num: sg, gen: n}}
  T: {class: probe, category: T(finite), select: verb, epp: N, value: {case: nom}}

  transitive: {category: V(v*|prt), select: theme}
  unergative: [{category: V(v#)}, {category: V(prt)}] # with its impersonal passive
  unaccusative: {category: V(v), select: theme}
  weather: {category: V(v)}
  raising: {category: V(v), select: T(infinitive)}
  ecm: {category: V(v*), select: T(infinitive|ecm)}
  # By the Case of the subject, and then of the object.
  nom-dat: [{category: V(v#), select: dative}, {category: V(prt), select: {select: dative, from: box}}]
  nom-gen: [{category: V(v#), select: genitive}, {category: V(prt), select: {select: genitive, from: box}}]
  dat: {category: V(v), select: {select: dative, from: box}}
  dat-nom: {category: V(v), select: [{select: dative, from: box}, {select: N, per: 3, case: nom}]}
  acc-acc: {category: V(v), select: [{select: accusative, from: box}, accusative]}

  a-verb: {inflection: a-verb}
  noun: {category: N, per: 3, inflection: noun}
  pronoun: {category: N, inflection: pronoun}

inflections:
  a-verb:
    infinitive: {}
    first: &first {affix: present, per: 1, num: sg}
    third: {ending: ar, affix: present, per: [2, 3], num: sg}
    plural: &plural {affix: present, per: 3, num: pl}
    past: {ending: aði, affix: past, per: [1, 3], num: sg}
    past-plural: {ending: uðu, affix: past, per: 3, num: pl}
    supine: {ending: að, affix: supine}
    masculine: {ending: aður, affix: participle, gen: m, num: sg, case: nom}
    feminine: {ending: uð, affix: participle, gen: f, num: sg, case: nom}
    neuter: {ending: að, affix: participle, gen: n, num: sg, case: [nom, acc]}
    masculine-plural: {ending: aðir, affix: participle, gen: m, num: pl, case: nom}
    masculine-plural-acc: {ending: aða, affix: participle, gen: m, num: pl, case: acc}
    feminine-plural: {ending: aðar, affix: participle, gen: f, num: pl, case: [nom, acc]}
  # In the rest, each word spells the forms that differ from its stem.
  verb:
    infinitive: {}
    first: *first
    third: {affix: present, per: 3, num: sg}
    plural: *plural
    past: {affix: past, per: [1, 3], num: sg}
    past-plural: {affix: past, per: 3, num: pl}
    supine: {affix: supine}
  noun:
    nom: {num: sg, case: nom, def: -}
    acc: {num: sg, case: acc, def: -}
    dat: {num: sg, case: dat, def: -}
    nom-pl: {num: pl, case: nom, def: -}
    acc-pl: {num: pl, case: acc, def: -}
    dat-pl: {num: pl, case: dat, def: -}
    the-nom: {num: sg, case: nom}
    the-acc: {num: sg, case: acc}
    the-dat: {num: sg, case: dat}
    the-nom-pl: {num: pl, case: nom}
    the-acc-pl: {num: pl, case: acc}
    the-dat-pl: {num: pl, case: dat}
  pronoun:
    nom: {case: nom}
    acc: {case: acc}
    dat: {case: dat}
    genitive: {case: gen}

endings:
  ar: {else: +r}
  aði: {else: +ði}
  uðu: {a: -a+uðu}
  að: {else: +ð}
  aður: {else: +ður}
  uð: {a: -a+uð}
  aðir: {else: +ðir}
  aða: {else: +ða}
  aðar: {else: +ðar}

words:
  það:
    - {category: N, expletive: incomplete, per: 3}
    - {category: N, expletive: complete, per: 3, num: sg, gen: n, case: nom} # with weather verbs and impersonal passives
  ég: {class: pronoun, per: 1, num: sg, acc: mig, dat: mér, genitive: mín}
  hann: {class: pronoun, per: 3, num: sg, gen: m, dat: honum, genitive: hans}
  hún: {class: pronoun, per: 3, num: sg, gen: f, acc: hana, dat: henni, genitive: hennar}
  þeir: {class: pronoun, per: 3, num: pl, gen: m, acc: þá, dat: þeim, genitive: þeirra}

  strákur: {class: noun, gen: m, acc: strák, dat: strák, nom-pl: strákar, acc-pl: stráka, dat-pl: strákum, # boy
    the-nom: strákurinn, the-acc: strákinn, the-dat: stráknum, the-nom-pl: strákarnir, the-acc-pl: strákana, the-dat-pl: strákunum}
  peningur: {class: noun, gen: m, acc: pening, dat: peningi, nom-pl: peningar, acc-pl: peninga, dat-pl: peningum, # money
    the-nom: peningurinn, the-acc: peninginn, the-dat: peningnum, the-nom-pl: peningarnir, the-acc-pl: peningana, the-dat-pl: peningunum}
  stelpa: {class: noun, gen: f, acc: stelpu, dat: stelpu, nom-pl: stelpur, acc-pl: stelpur, dat-pl: stelpum, # girl
    the-nom: stelpan, the-acc: stelpuna, the-dat: stelpunni, the-nom-pl: stelpurnar, the-acc-pl: stelpurnar, the-dat-pl: stelpunum}
  bók: {class: noun, gen: f, nom-pl: bækur, acc-pl: bækur, dat-pl: bókum, # book
    the-nom: bókin, the-acc: bókina, the-dat: bókinni, the-nom-pl: bækurnar, the-acc-pl: bækurnar, the-dat-pl: bókunum}

  elska: transitive a-verb # love
  hjálpa: nom-dat a-verb # help
  líka: dat-nom a-verb # like
  sakna: {class: nom-gen a-verb, past-plural: söknuðu, feminine: söknuð} # miss
  dansa: {class: unergative a-verb, past-plural: dönsuðu, feminine: dönsuð} # dance
  vanta: {class: acc-acc a-verb, past-plural: vöntuðu, feminine: vöntuð} # lack
  leiðast: {class: dat dat-nom, inflection: verb, first: leiðist, third: leiðist, past: leiddist, past-plural: leiddust, supine: leiðst} # be bored
  virðast: {class: raising, inflection: verb, first: virðist, third: virðist, past: virtist, past-plural: virtust, supine: virst} # seem
  telja: {class: ecm, inflection: verb, first: tel, third: telur, past: taldi, past-plural: töldu, supine: talið} # believe
  koma: {class: unaccusative, inflection: verb, first: kem, third: kemur, past: kom, past-plural: komu, supine: komið} # come
  rigna: {class: weather, inflection: verb, first: rigni, third: rignir, past: rigndi, past-plural: rigndu, supine: rignt} # rain
  vera: {category: v(auxiliary), select: v(passive), inflection: verb, first: er, third: er, plural: eru, past: var, past-plural: voru, supine: verið} # be
  hafa: {category: v(auxiliary), select: v(supine), inflection: verb, first: hef, third: hefur, past: hafði, past-plural: höfðu, supine: haft} # have
