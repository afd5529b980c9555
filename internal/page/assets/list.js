// The list of cases, its filters, the summary and the keys.

const rowHeight = 50; // as in page.css
const number = n => n.toLocaleString('en');
const cases = page.cases.map((c, index) => ({groups: [], tags: [], views: [], ...c, index}));
const chosenStatuses = new Set();
let shown = cases; // those that pass the filters
let current = null;

// Filters

// A facet is a menu of the values that valuesOf finds in the cases.
function facet(name, valuesOf) {
  const counts = new Map();
  for (const c of cases) for (const v of new Set(valuesOf(c))) if (v) counts.set(v, (counts.get(v) ?? 0) + 1);
  const options = [...counts.keys()].sort().map(v => el('option', {value: v}, `${v} (${number(counts.get(v))})`));
  const menu = el('select', {name, ariaLabel: name, hidden: counts.size === 0, onchange: filter},
    el('option', {value: ''}, 'Any ' + name.toLowerCase()), options);
  $('filters').append(menu);
  return {menu, valuesOf};
}

const facets = [
  ...page.groupings.map((name, i) => facet(name, c => [c.groups[i]])),
  facet('Rule', c => c.views.map(v => v.rule)),
  facet('Tag', c => c.tags),
];

const statusButtons = page.statuses.map((status, i) => {
  const count = cases.filter(c => c.status === i).length;
  const onclick = () => {
    if (!chosenStatuses.delete(i)) chosenStatuses.add(i);
    filter();
  };
  return el('button', {className: status.tone, hidden: count === 0, onclick}, `${number(count)} ${status.name}`);
});
$('statuses').append(...statusButtons);

function searchText(c) {
  const written = (c.fields ?? []).filter(f => ['note', 'source', 'todo', 'unaligned gloss'].includes(f.name));
  const glosses = (c.glossed ?? []).map(([, gloss]) => gloss);
  return c.searchText ??= [c.sentence, ...glosses, c.translation, c.id, ...c.tags, ...c.views.map(v => v.rule), ...written.map(f => f.value)]
    .join('\n').toLowerCase();
}

function filter() {
  const terms = $('search').value.normalize().toLowerCase().split(/\s+/).filter(Boolean);
  const active = facets.filter(f => f.menu.value).map(f => [f.valuesOf, f.menu.value]);
  shown = cases.filter(c => (chosenStatuses.size === 0 || chosenStatuses.has(c.status)) &&
    active.every(([valuesOf, value]) => valuesOf(c).includes(value)) && terms.every(t => searchText(c).includes(t)));
  const filtered = terms.length + active.length + chosenStatuses.size > 0;
  statusButtons.forEach((b, i) => b.ariaPressed = chosenStatuses.has(i));
  $('count').textContent = (filtered ? `${number(shown.length)} of ` : '') + number(cases.length) + (cases.length === 1 ? ' case' : ' cases');
  $('clear').hidden = !filtered;
  $('rows').style.height = shown.length * rowHeight + 'px';
  $('list').scrollTop = 0;
  drawRows();
}

function clearFilters() {
  $('search').value = '';
  chosenStatuses.clear();
  for (const f of facets) f.menu.value = '';
  filter();
}

// The list has elements only for the rows in sight.

function outcomes(c) {
  if (c.views.length > 2) return c.views.map(v => el('span', {className: 'toned ' + v.verdict, title: `${v.name}: ${v.verdict}`}, v.verdict + ' '));
  return c.views.map((v, i) => (i > 0 ? ' → ' : '') + [v.verdict, v.rule].join(' ').trim());
}

function drawRows() {
  const list = $('list'), first = Math.max(0, Math.floor(list.scrollTop / rowHeight) - 5);
  const rows = shown.slice(first, first + Math.ceil(list.clientHeight / rowHeight) + 10).map((c, i) => {
    const status = page.statuses[c.status];
    return el('div', {
      id: 'case-' + c.index, className: 'row ' + status.tone, role: 'option', style: `top: ${(first + i) * rowHeight}px`,
      ariaSelected: c === current, ariaPosInSet: first + i + 1, ariaSetSize: shown.length, onclick: () => show(c),
    }, el('div', {dir: 'auto'}, c.sentence), el('div', {}, el('span', {className: 'toned'}, status.name), ' · ', outcomes(c)));
  });
  $('rows').replaceChildren(...rows);
  list.setAttribute('aria-activedescendant', current ? 'case-' + current.index : '');
}

// show opens a case, or the summary for none.
async function show(c) {
  current = c;
  history.replaceState(null, '', c ? '#' + (c.index + 1) : '#');
  const list = $('list'), top = shown.indexOf(c) * rowHeight;
  if (top >= 0) list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + rowHeight - list.clientHeight));
  drawRows();
  const detail = c?.detail && await unpack(c.detail);
  if (c !== current) return;
  stepper?.pause();
  stepper = null;
  const hadFocus = $('main').contains(document.activeElement);
  $('main').replaceChildren(...(c ? caseView(c, detail) : summary()));
  $('main').scrollTop = 0;
  if (hadFocus) list.focus();
}

function move(by) {
  if (shown.length > 0) show(shown[Math.max(0, Math.min(shown.indexOf(current) + by, shown.length - 1))]);
}

// The summary

function table(name, g) {
  const groups = new Map(); // in the order of their most urgent case
  for (const c of cases) {
    if (!c.groups[g]) continue;
    if (!groups.has(c.groups[g])) groups.set(c.groups[g], page.statuses.map(() => 0));
    groups.get(c.groups[g])[c.status]++;
  }
  const columns = page.statuses.flatMap((s, i) => statusButtons[i].hidden ? [] : [{...s, i}]);
  const choose = group => {
    clearFilters();
    facets[g].menu.value = group;
    filter();
    move(-Infinity);
  };
  return groups.size > 0 && el('table', {},
    el('tr', {}, [name, 'cases', ...columns.map(s => s.name), ''].map(text => el('th', {scope: 'col'}, text))),
    [...groups].map(([group, counts]) => el('tr', {},
      el('td', {}, el('button', {className: 'link', onclick: () => choose(group)}, group)),
      el('td', {}, number(counts.reduce((a, b) => a + b))),
      columns.map(s => el('td', {className: 'toned ' + s.tone}, counts[s.i] && number(counts[s.i]))),
      el('td', {}, el('div', {className: 'bar'}, columns.map(s => counts[s.i] && el('span', {className: s.tone, style: 'flex: ' + counts[s.i]})))))));
}

function summary() {
  return [
    el('h2', {}, 'Summary'),
    el('div', {}, page.summary.map(line => el('p', {}, line))),
    el('ul', {className: 'problems', hidden: page.problems.length === 0}, page.problems.map(p => el('li', {}, p))),
    el('div', {className: 'tables'}, page.groupings.map(table)),
  ];
}

// Keys and buttons

function switchTheme() {
  const root = document.documentElement;
  const dark = root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  root.dataset.theme = dark ? 'light' : 'dark';
}

function hideList(hide = !document.body.classList.contains('wide')) {
  $('wide').ariaPressed = document.body.classList.toggle('wide', hide);
  drawRows();
}

// inSight returns the stepper, if there is one, and scrolls to it.
function inSight() {
  stepper?.element.scrollIntoView({block: 'nearest'});
  return stepper;
}

const keys = new Map(Object.entries({
  ArrowDown: () => move(1), j: () => move(1),
  ArrowUp: () => move(-1), k: () => move(-1),
  ArrowRight: e => e.shiftKey ? inSight()?.word(1) : inSight()?.step(1),
  ArrowLeft: e => e.shiftKey ? inSight()?.word(-1) : inSight()?.step(-1),
  Home: () => inSight()?.go(0), End: () => inSight()?.go(Infinity),
  p: () => inSight()?.toggle(),
  '/': () => { hideList(false); $('search').focus(); $('search').select(); },
  Escape: () => show(null), d: switchTheme, f: () => hideList(),
}));

document.addEventListener('keydown', e => {
  if (e.ctrlKey || e.metaKey || e.altKey || e.isComposing || e.target.tagName === 'SELECT') return;
  if (e.target === $('search')) {
    if (!['Enter', 'ArrowDown', 'Escape'].includes(e.key)) return;
    $('list').focus();
    if (e.key !== 'Escape') move(-Infinity);
  } else if (keys.has(e.key)) {
    keys.get(e.key)(e);
  } else {
    return;
  }
  e.preventDefault();
});

const showLinked = () => show(cases[location.hash.slice(1) - 1] ?? null);
$('search').oninput = filter;
$('clear').onclick = () => { clearFilters(); $('list').focus(); };
$('home').onclick = () => show(null);
$('wide').onclick = () => hideList();
$('theme').onclick = switchTheme;
$('list').onscroll = window.onresize = drawRows;
window.onhashchange = showLinked;
filter();
showLinked();
