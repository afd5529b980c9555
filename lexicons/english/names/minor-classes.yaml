# Classes that belong to a few names each.
version: 1
classes:
  # Anne Thomas. On its own, Thomas is still a man.
  also-surname: {class: male-name, kind: surname}
  # The French are proud.
  nationality: {class: the-name, num: pl, sort: human, gen: [m, f]}
