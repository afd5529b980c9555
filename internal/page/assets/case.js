// The view of one case.

let stepper; // the one on show, if any

// unpack reverses pack in detail.go.
function unpack(text) {
  const bytes = Uint8Array.from(atob(text), c => c.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'))).json();
}

function figure(analysis) {
  const svg = analysis.svg && picture(analysis.svg);
  if (svg) svg.style.minWidth = svg.getAttribute('width') * 0.55 + 'px';
  return el('figure', {}, el('h4', {}, analysis.title), svg,
    analysis.relations && el('ul', {}, analysis.relations.map(r => el('li', {}, r))),
    analysis.brackets && el('code', {}, analysis.brackets));
}

// verdict says what a view made of the case, and why.
function verdict(view, detail) {
  const blames = detail.blame ?? (view.rule ? [{rule: view.rule}] : []);
  return [
    el('p', {className: 'meta'}, view.name && el('strong', {}, view.name), el('span', {className: 'badge ' + view.verdict}, view.verdict),
      blames.map((b, i) => el('span', {}, i > 0 && view.verdict === 'reject' && 'or ', el('code', {}, b.rule), b.where && ' ' + b.where))),
    blames.length > 0 && el('p', {}, blames[0].message || ruleBook.get(blames[0].rule)?.statement),
    (detail.notes ?? []).map(note => el('p', {className: 'faint'}, note)),
  ];
}

// derivations returns a stepper, with a choice of views if several have steps.
function derivations(c, detail) {
  const playable = detail.views.flatMap((v, i) => v.steps ? [i] : []);
  if (playable.length === 0) return null;
  const holder = el('div');
  const buttons = playable.map(i => el('button', {onclick: () => choose(i)}, c.views[i].name));
  function choose(i) {
    stepper?.pause();
    stepper = new Stepper(detail.words, detail.views[i]);
    holder.replaceChildren(stepper.element);
    buttons.forEach((b, j) => b.ariaPressed = playable[j] === i);
  }
  choose(playable.length === 2 ? playable[1] : playable[0]); // of old and new, the new
  return [c.views.length > 1 && el('p', {className: 'meta'}, el('strong', {}, 'Derivation'), buttons), holder];
}

// example gives the sentence, with each gloss under its word, and the translation.
function example(c) {
  const column = ([word, gloss], i) => el('span', {className: 'glossed'},
    i === 0 && c.mark && el('span', {className: 'judgment'}, c.mark), el('bdi', {}, word), ' ', el('bdi', {className: 'gloss'}, gloss), ' ');
  const quoted = /^[\p{Pi}\p{Pf}'"`„‚「]/u.test(c.translation) ? c.translation : `‘${c.translation}’`;
  return el('div', {className: 'example'},
    c.glossed ? el('h2', {className: 'interlinear', dir: direction(c.sentence)}, c.glossed.map(column)) : el('h2', {dir: 'auto'}, c.sentence),
    c.translation && el('p', {className: 'translation', dir: 'auto'}, quoted));
}

// direction says which way the browser would write text.
function direction(text) {
  return el('p', {dir: 'auto'}, text).matches(':dir(rtl)') ? 'rtl' : 'ltr';
}

// caseView returns the elements for a case. Its detail may be missing.
function caseView(c, detail) {
  const status = page.statuses[c.status];
  const of = i => detail?.views[i] ?? {};
  const figures = i => (of(i).analyses ?? []).map(figure);
  const heading = [
    example(c),
    el('p', {className: 'meta faint'}, el('span', {className: 'badge ' + status.tone}, status.name),
      [c.id, c.place, ...c.groups.filter(g => !c.place?.startsWith(g + ':')), ...c.tags.map(t => '#' + t)].map(t => t && el('span', {}, t))),
    c.fields && el('dl', {}, c.fields.map(f => [el('dt', {}, f.name), el('dd', {}, f.value)])),
  ];
  const played = detail && derivations(c, detail);
  // A derivation ends in its tree, so a lone tree is folded away.
  const repeated = played && of(0).analyses?.length === 1 && !of(0).analyses[0].relations;
  const body = c.views.length === 1
    ? [el('div', {className: 'view'}, verdict(c.views[0], of(0))), played,
      repeated ? el('details', {}, el('summary', {}, 'Whole tree and brackets'), figures(0)) : figures(0)]
    : [el('div', {className: 'views'}, c.views.map((v, i) => el('section', {className: 'view'}, verdict(v, of(i)), figures(i)))), played];
  const limit = !detail && el('p', {className: 'faint'},
    `Only the first ${number(page.detailed)} cases of a page have trees and derivations. To see this one's, make a page of fewer cases.`);
  return [heading, body, limit].flat(3).filter(Boolean);
}
