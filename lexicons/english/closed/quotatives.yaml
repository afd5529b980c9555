# After a quotation, a verb of saying may precede its subject: "Go," said Tom.
version: 1
classes:
  quotative: {category: c(parenthetical), select: [{select: entity, kind: [full, given-name, surname], from: input, value: {case: nom}}, {select: Adv(manner) or P(path|other), optional: true, sealed: true}]}
words:
  said: quotative
  says: quotative
  asked: quotative
  answered: quotative
  replied: quotative
  thought: quotative
  cried: quotative
  shouted: quotative
  whispered: quotative
  exclaimed: quotative
  added: quotative
  explained: quotative
  suggested: quotative
