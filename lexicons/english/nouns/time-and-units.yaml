# Nouns of time and units of measure. Classes are model-labelled.
version: 1
words:
  acre: unit-noun
  afternoon: time-noun
  age: time-noun mass-noun
  autumn: time-noun mass-noun
  bathtime: time-noun mass-noun
  bedtime: time-noun mass-noun
  block: unit-noun
  buck: unit-noun
  calorie: unit-noun
  cent: unit-noun
  centimeter: unit-noun
  centimetre: unit-noun
  century: time-noun unit-noun
  day: time-noun unit-noun
  daytime: time-noun mass-noun
  decade: time-noun unit-noun
  degree: unit-noun
  dime: unit-noun
  dinnertime: time-noun mass-noun
  dollar: unit-noun
  era: time-noun
  euro: unit-noun
  evening: time-noun mass-noun
  fall: time-noun act-noun
  foot: {class: unit-noun, plural: feet}
  fortnight: time-noun
  franc: unit-noun
  gallon: unit-noun
  gram: unit-noun
  hectare: unit-noun
  holiday: time-noun
  hour: time-noun unit-noun
  inch: unit-noun
  instant: time-noun
  kilo: unit-noun
  kilogram: unit-noun
  kilometer: unit-noun
  kilometre: unit-noun
  lifetime: time-noun
  liter: unit-noun
  litre: unit-noun
  lunchtime: time-noun mass-noun
  meter: unit-noun
  metre: unit-noun
  mile: unit-noun
  millennium: {class: time-noun, plural: [millennia, millenniums]}
  milligram: unit-noun
  millimeter: unit-noun
  minute: time-noun unit-noun
  moment: time-noun
  month: time-noun unit-noun
  morning: time-noun mass-noun
  naptime: time-noun mass-noun
  night: time-noun mass-noun
  nighttime: time-noun mass-noun
  occasion: time-noun noun-infinitive
  ounce: unit-noun
  penny: {class: unit-noun, plural: [pennies, pence]}
  percent: {class: unit-noun, plural: percent}
  period: time-noun
  pint: unit-noun
  playtime: time-noun mass-noun
  point: unit-noun noun-that
  pound: unit-noun
  quart: unit-noun
  season: time-noun mass-noun
  second: time-noun unit-noun
  semester: time-noun
  shilling: unit-noun
  spring: time-noun mass-noun
  springtime: time-noun mass-noun
  summer: time-noun mass-noun
  summertime: time-noun mass-noun
  suppertime: time-noun mass-noun
  term: time-noun
  time: time-noun mass-noun noun-infinitive
  ton: unit-noun
  tonne: unit-noun
  volt: unit-noun
  watt: unit-noun
  week: time-noun unit-noun
  weekday: time-noun
  weekend: time-noun
  winter: time-noun mass-noun
  wintertime: time-noun mass-noun
  yard: unit-noun
  year: time-noun unit-noun
  yen: {class: unit-noun noun-infinitive, plural: yen}
