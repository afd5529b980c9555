# Adjectives used only before a noun or only as a predicate. Classes are model-labelled.
version: 1
words:
  ablaze: predicative
  adrift: predicative
  aflame: predicative
  afloat: predicative
  afoot: predicative
  aghast: predicative
  aground: predicative
  ajar: predicative
  alike: predicative
  all set: predicative
  alleged: attributive
  alone: predicative
  alternate: attributive
  amiss: predicative
  ashore: predicative
  asleep: predicative
  assistant: attributive
  astray: predicative
  awake: predicative
  awash: predicative
  awry: predicative
  better off: predicative
  broke: predicative
  chief: attributive
  corresponding: attributive
  downtown: attributive
  drunken: attributive
  elder: attributive
  entire: attributive
  eventual: attributive
  everyday: attributive
  excess: attributive
  existing: attributive
  exterior: attributive
  federal: adjective attributive
  fellow: attributive
  following: attributive
  for sale: predicative
  foremost: attributive
  former: attributive
  front: attributive
  future: attributive
  gone: predicative
  half asleep: predicative
  half empty: predicative
  half full: predicative
  hard of hearing: predicative
  in stock: predicative
  indoor: attributive
  initial: attributive
  inner: attributive
  inside: attributive
  inward: attributive
  latter: attributive
  leading: attributive
  left: ordinal
  lesser: attributive
  living: attributive
  lone: attributive
  main: attributive
  maximum: attributive
  mere: attributive
  middle: attributive
  minimum: attributive
  mock: attributive
  nearby: attributive
  neighboring: attributive
  net: attributive
  off duty: predicative
  on duty: predicative
  on sale: predicative
  out of date: predicative
  out of order: predicative
  out of stock: predicative
  outdoor: attributive
  outer: attributive
  outside: attributive
  outward: attributive
  overall: attributive
  overhead: attributive
  overnight: attributive
  preceding: attributive
  previous: attributive
  principal: attributive
  prospective: attributive
  pseudo: attributive
  rear: attributive
  remaining: attributive
  resident: attributive
  respective: attributive
  rival: attributive
  seated: predicative
  select: attributive
  sheer: attributive
  so-called: attributive
  sole: attributive
  surplus: attributive
  surrounding: attributive
  teen: attributive
  top: attributive
  twin: attributive
  ultimate: attributive
  under way: predicative
  underlying: attributive
  underway: predicative
  unstuck: predicative
  unwell: predicative
  up to date: predicative
  upcoming: attributive
  upper: attributive
  utmost: attributive
  utter: attributive
  veteran: attributive
  well: predicative
  well off: predicative
  worse off: predicative
