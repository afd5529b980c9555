# Names of days, months, feasts, languages, planets and works. Classes are model-labelled.
version: 1
words:
  April: [thing-name, female-name]
  Arabic: thing-name
  Armenian: thing-name
  August: thing-name
  Basque: thing-name
  Bengali: thing-name
  British: nationality
  Buddhism: thing-name
  Cantonese: thing-name
  Chinese: thing-name nationality
  Christianity: thing-name
  Christmas: thing-name
  Czech: thing-name
  Danish: thing-name
  December: thing-name
  Dutch: thing-name nationality
  Earth: thing-name
  Easter: thing-name
  English: thing-name nationality
  Everest: thing-name
  February: thing-name
  Finnish: thing-name
  French: thing-name nationality
  Friday: day-name
  Gaelic: thing-name
  German: thing-name
  Greek: thing-name
  Halloween: thing-name
  Hamlet: thing-name
  Hanukkah: thing-name
  Hebrew: thing-name
  Hindi: thing-name
  Hinduism: thing-name
  Hungarian: thing-name
  Icelandic: thing-name
  Irish: thing-name nationality
  Islam: thing-name
  Italian: thing-name
  January: thing-name
  Japanese: thing-name nationality
  Judaism: thing-name
  July: thing-name
  June: [thing-name, female-name]
  Jupiter: thing-name
  Korean: thing-name
  Latin: thing-name
  Macbeth: thing-name
  Mandarin: thing-name
  March: thing-name
  Mardi Gras: thing-name
  Mars: thing-name
  May: [thing-name, female-name]
  Mercury: thing-name
  Monday: day-name
  Mount Everest: thing-name
  Navajo: thing-name
  Neptune: thing-name
  Norwegian: thing-name
  November: thing-name
  October: thing-name
  Othello: thing-name
  Passover: thing-name
  Persian: thing-name
  Pluto: thing-name
  Polish: thing-name
  Portuguese: thing-name nationality
  Ramadan: thing-name
  Russian: thing-name
  Sanskrit: thing-name
  Saturday: day-name
  Saturn: thing-name
  September: thing-name
  Spanish: thing-name nationality
  Sunday: day-name
  Swahili: thing-name
  Swedish: thing-name
  Swiss: nationality
  Tagalog: thing-name
  Tamil: thing-name
  Thai: thing-name
  Thanksgiving: thing-name
  Thursday: day-name
  Tuesday: day-name
  Turkish: thing-name
  Ulysses: thing-name
  Uranus: thing-name
  Urdu: thing-name
  Venus: thing-name
  Vietnamese: thing-name nationality
  Wednesday: day-name
  Welsh: thing-name nationality
  Xmas: thing-name
  Yiddish: thing-name
  Zapotec: thing-name
