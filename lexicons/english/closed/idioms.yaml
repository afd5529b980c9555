# Prepositional phrases whose count noun has no determiner.
version: 1
classes:
  fixed-place: {category: P(place), size: heavy}
  fixed-path: {category: P(path), size: heavy}
  fixed-circumstance: {category: P(other), size: heavy}
words:
  at church: fixed-place
  at college: fixed-place
  at university: fixed-place
  at sea: fixed-place
  at table: fixed-place
  in bed: fixed-place
  in church: fixed-place
  in class: fixed-place
  in college: fixed-place
  in court: fixed-place
  in hospital: fixed-place
  in jail: fixed-place
  in prison: fixed-place
  in town: fixed-place
  in charge: fixed-place
  in office: fixed-place
  in tune: fixed-place
  in place: fixed-place
  in question: fixed-place
  in person: fixed-place
  on board: fixed-place
  on stage: fixed-place
  on strike: fixed-place
  on time: fixed-place
  on top: fixed-place
  on vacation: fixed-place
  on holiday: fixed-place
  on foot: fixed-place
  on campus: fixed-place
  on sale: fixed-place
  out of town: fixed-place
  out of tune: fixed-place
  out of order: fixed-place
  out of hand: fixed-place
  out of sight: fixed-place
  to church: fixed-path
  to class: fixed-path
  to college: fixed-path
  to court: fixed-path
  to hospital: fixed-path
  to jail: fixed-path
  to prison: fixed-path
  to sea: fixed-path
  to town: fixed-path
  to university: fixed-path
  from view: fixed-circumstance
  from scratch: fixed-circumstance
  by accident: fixed-circumstance
  by air: fixed-circumstance
  by bicycle: fixed-circumstance
  by bike: fixed-circumstance
  by boat: fixed-circumstance
  by bus: fixed-circumstance
  by car: fixed-circumstance
  by chance: fixed-circumstance
  by hand: fixed-circumstance
  by heart: fixed-circumstance
  by mistake: fixed-circumstance
  by phone: fixed-circumstance
  by plane: fixed-circumstance
  by ship: fixed-circumstance
  by taxi: fixed-circumstance
  by train: fixed-circumstance
  for sure: fixed-circumstance
  for certain: fixed-circumstance
  for free: fixed-circumstance
  for good: fixed-circumstance
  in particular: fixed-circumstance
  in turn: fixed-circumstance
  on purpose: fixed-circumstance
  in part: fixed-circumstance
  side by side: fixed-circumstance
  hand in hand: fixed-circumstance
  one by one: fixed-circumstance
  day by day: fixed-circumstance
