# Uses that belong to a few adverbs each.
version: 1
classes:
  # It measures the action out, and so cannot open a clause: *completely he ate it.
  measure-adverb: {class: manner-adverb, takes: measure}
  # Wide awake, well aware. The argument lists the adjectives.
  intensifier:
    category: A(predicative)
    label: Deg
    select: {select: A(predicative), role: plain, from: input, word: $1, share: [agent, size]}
