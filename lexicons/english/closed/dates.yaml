# Dates and times of day.
version: 1
positions:
  number: {select: Q(numeral), role: plain, aside: true, from: input}
  ordinal: {select: A(attributive), deg: most, role: plain, aside: true, from: input}
  year: {select: number, optional: true}
classes:
  date: {category: N, per: 3, num: sg, gen: n, count: sg, sort: [thing, time], kind: place-name}
  month:
    - {category: Month}
    # January 1st, 1984; January the first; January of 1984.
    - {class: date, select: [number or ordinal, year]}
    - {class: date, select: [{select: N, role: plain, from: input, def: +, deg: most}, year]}
    - {class: date, select: {select: P(argument), word: of, role: plain, sealed: true, from: input}}
  clock: {category: Q(numeral), wraps: Q(numeral), count: sg}
  minutes: {class: date, select: number}
heads:
  # 1 January 1984.
  date: {class: date, hidden: true, cost: 2, select: [number, {select: Month, aside: true}, year]}
words:
  January: month
  February: month
  March: month
  April: month
  May: month
  June: month
  July: month
  August: month
  September: month
  October: month
  November: month
  December: month
  Jan: month
  Feb: month
  Aug: month
  Sept: month
  Oct: month
  Nov: month
  Dec: month
  tomorrow morning: {class: day, time: nonpast}
  tomorrow night: {class: day, time: nonpast}
  yesterday morning: {class: day, time: past}
  yesterday evening: {class: day, time: past}
  times: {category: n(noun), per: 3, num: pl, gen: n, count: pl, sort: time, takes: measure}
  o'clock: clock
  a.m: clock
  p.m: clock
  pm: clock
  half past: minutes
  quarter past: minutes
  quarter to: minutes
  a quarter past: minutes
  a quarter to: minutes
