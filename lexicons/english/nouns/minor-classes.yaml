# Uses that belong to a few nouns each.
version: 1
inflections:
  plural-alone:
    plural: {ending: s, num: pl, count: pl}
classes:
  # The plural is known only to be rejected: *furnitures.
  no-plural: {class: count-noun, inflection: plural-alone, violates: morphology.form}
  # Page five needs no determiner.
  label-noun: {class: proper, gen: n, kind: place-name, select: {select: Q(numeral), role: plain, from: input, deg: plain, wh: -}}
  # Adds no frame. Something that is said or performed: a speech, a signal.
  event-noun: {sort: [thing, event]}
  # Adds no frame. It can stand for its author: the article claims that it works.
  text-noun: {sort: [thing, group]}
  # Adds no frame. It can stand for those who run it or live there: the county wants a road.
  agency-noun: {sort: [thing, group]}
  # Adds no frame. It is spelt like a modal, and forms no compound: *the boy can sleeps.
  uncompounded: {size: modified}
