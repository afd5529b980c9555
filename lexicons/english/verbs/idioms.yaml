# Verbs of more than one word. Those with a preposition have a passive: she was taken care of. Classes are model-labelled.
version: 1
words:
  bear in mind: {class: transitive that-only wh-clause agent attitude, third: bears in mind, past: bore in mind, participle: borne in mind, ing: bearing in mind}
  bear witness: {class: pp(to), third: bears witness, past: bore witness, participle: borne witness, ing: bearing witness}
  catch sight: {class: pp(of) agent, third: catches sight, past: caught sight, participle: caught sight, ing: catching sight}
  come to light: {class: inchoative it-that, third: comes to light, past: came to light, participle: come to light, ing: coming to light}
  come to mind: {class: inchoative, third: comes to mind, past: came to mind, participle: come to mind, ing: coming to mind}
  come to pass: {class: inchoative it-that, third: comes to pass, past: came to pass, participle: come to pass, ing: coming to pass}
  fall in love: {class: unergative pp(with) agent, third: falls in love, past: fell in love, participle: fallen in love, ing: falling in love}
  fall prey: {class: pp-only(to), third: falls prey, past: fell prey, participle: fallen prey, ing: falling prey}
  fall victim: {class: pp-only(to), third: falls victim, past: fell victim, participle: fallen victim, ing: falling victim}
  find fault: {class: pp(with) agent, third: finds fault, past: found fault, participle: found fault, ing: finding fault}
  get hold: {class: pp(of) agent, third: gets hold, past: got hold, participle: [gotten hold, got hold], ing: getting hold}
  get in touch: {class: unergative pp(with) agent, third: gets in touch, past: got in touch, participle: gotten in touch, ing: getting in touch}
  get rid: {class: pp(of), third: gets rid, past: got rid, participle: [gotten rid, got rid], ing: getting rid}
  get wind: {class: pp(of) agent, third: gets wind, past: got wind, participle: [gotten wind, got wind], ing: getting wind}
  give a damn: {class: negative-polarity pp(about) unergative agent, third: gives a damn, past: gave a damn, participle: given a damn, ing: giving a damn}
  give rise: {class: pp(to), third: gives rise, past: gave rise, participle: given rise, ing: giving rise}
  give way: {class: unergative pp(to), third: gives way, past: gave way, participle: given way, ing: giving way}
  have to do: {class: pp(with), third: has to do, past: had to do, participle: had to do, ing: having to do}
  keep in mind: {class: transitive that-only wh-clause agent attitude, third: keeps in mind, past: kept in mind, participle: kept in mind, ing: keeping in mind}
  keep in touch: {class: unergative pp(with) agent, third: keeps in touch, past: kept in touch, participle: kept in touch, ing: keeping in touch}
  keep pace: {class: unergative pp(with), third: keeps pace, past: kept pace, participle: kept pace, ing: keeping pace}
  keep tabs: {class: pp(on) agent, third: keeps tabs, past: kept tabs, participle: kept tabs, ing: keeping tabs}
  keep track: {class: pp(of), third: keeps track, past: kept track, participle: kept track, ing: keeping track}
  know better: {class: unergative agent, third: knows better, past: knew better, participle: known better, ing: knowing better}
  lay claim: {class: pp(to) agent, third: lays claim, past: laid claim, participle: laid claim, ing: laying claim}
  let go: {class: unergative pp(of) agent transitive, third: lets go, past: let go, participle: let go, ing: letting go}
  lift a finger: {class: negative-polarity unergative control agent, third: lifts a finger, past: lifted a finger, participle: lifted a finger, ing: lifting a finger}
  listen to: {class: perception np-gerund agent attitude, third: listens to, past: listened to, participle: listened to, ing: listening to}
  lose sight: {class: pp(of) agent, third: loses sight, past: lost sight, participle: lost sight, ing: losing sight}
  lose track: {class: pp(of) agent, third: loses track, past: lost track, participle: lost track, ing: losing track}
  make a difference: {class: it-wh it-that, third: makes a difference, past: made a difference, participle: made a difference, ing: making a difference}
  make believe: {class: that-clause agent, third: makes believe, past: made believe, participle: made believe, ing: making believe}
  make certain: {class: that-clause pp(of) agent, third: makes certain, past: made certain, participle: made certain, ing: making certain}
  make clear: {class: that-only wh-clause, third: makes clear, past: made clear, participle: made clear, ing: making clear}
  make do: {class: unergative pp(with) agent, third: makes do, past: made do, participle: made do, ing: making do}
  make fun: {class: pp(of) agent, third: makes fun, past: made fun, participle: made fun, ing: making fun}
  make it: {class: unergative path agent, third: makes it, past: made it, participle: made it, ing: making it}
  make light: {class: pp(of) agent, third: makes light, past: made light, participle: made light, ing: making light}
  make mention: {class: pp(of) agent, third: makes mention, past: made mention, participle: made mention, ing: making mention}
  make no difference: {class: it-wh it-that, third: makes no difference, past: made no difference, participle: made no difference, ing: making no difference}
  make sense: {class: pp(to), third: makes sense, past: made sense, participle: made sense, ing: making sense}
  make sure: {class: that-clause pp(of) agent, third: makes sure, past: made sure, participle: made sure, ing: making sure}
  make use: {class: pp(of), third: makes use, past: made use, participle: made use, ing: making use}
  pay attention: {class: pp(to) agent, third: pays attention, past: paid attention, participle: paid attention, ing: paying attention}
  pay heed: {class: pp(to) agent, third: pays heed, past: paid heed, participle: paid heed, ing: paying heed}
  see fit: {class: control agent, third: sees fit, past: saw fit, participle: seen fit, ing: seeing fit}
  set fire: {class: pp(to), third: sets fire, past: set fire, participle: set fire, ing: setting fire}
  speak highly: {class: pp(of) agent, third: speaks highly, past: spoke highly, participle: spoken highly, ing: speaking highly}
  speak ill: {class: pp(of) agent, third: speaks ill, past: spoke ill, participle: spoken ill, ing: speaking ill}
  stay put: {class: unergative place agent, third: stays put, past: stayed put, participle: stayed put, ing: staying put}
  take account: {class: pp(of), third: takes account, past: took account, participle: taken account, ing: taking account}
  take advantage: {class: pp(of), third: takes advantage, past: took advantage, participle: taken advantage, ing: taking advantage}
  take care: {class: pp(of) unergative control that-clause agent, third: takes care, past: took care, participle: taken care, ing: taking care}
  take charge: {class: pp(of) agent, third: takes charge, past: took charge, participle: taken charge, ing: taking charge}
  take exception: {class: pp(to) agent, third: takes exception, past: took exception, participle: taken exception, ing: taking exception}
  take for granted: {class: that-only agent, third: takes for granted, past: took for granted, participle: taken for granted, ing: taking for granted}
  take hold: {class: unaccusative pp(of), third: takes hold, past: took hold, participle: taken hold, ing: taking hold}
  take into account: {class: transitive that-only wh-clause attitude, third: takes into account, past: took into account, participle: taken into account, ing: taking into account}
  take into consideration: {class: transitive that-only attitude, third: takes into consideration, past: took into consideration, participle: taken into consideration, ing: taking into consideration}
  take issue: {class: pp(with) agent, third: takes issue, past: took issue, participle: taken issue, ing: taking issue}
  take it for granted: {class: that-only agent, third: takes it for granted, past: took it for granted, participle: taken it for granted, ing: taking it for granted}
  take note: {class: pp(of) agent, third: takes note, past: took note, participle: taken note, ing: taking note}
  take part: {class: unergative pp(in) agent, third: takes part, past: took part, participle: taken part, ing: taking part}
  take place: {class: presentational, third: takes place, past: took place, participle: taken place, ing: taking place}
  take turns: {class: unergative agent gerund, third: takes turns, past: took turns, participle: taken turns, ing: taking turns}
  think highly: {class: pp(of) agent, third: thinks highly, past: thought highly, participle: thought highly, ing: thinking highly}
  think nothing: {class: pp-only(of) agent, third: thinks nothing, past: thought nothing, participle: thought nothing, ing: thinking nothing}
  try and: serial
