// What all three scripts share, and the stepper that plays a derivation.

const $ = id => document.getElementById(id);
const page = {summary: [], problems: [], statuses: [], groupings: [], ...JSON.parse($('data').textContent)};
const ruleBook = new Map(Object.entries(page.rules));

// el makes an element. Strings among its children become text, never markup.
function el(tag, properties, ...children) {
  const e = Object.assign(document.createElement(tag), properties);
  for (const child of children.flat(2)) if (child) e.append(child);
  return e;
}

// picture makes an element of a tree that pgtest drew, and escaped.
function picture(svg) {
  return el('template', {innerHTML: svg}).content.firstChild;
}

function ruleCard(id) {
  const rule = ruleBook.get(id);
  return el('p', {className: 'rule'}, el('code', {}, id), rule?.statement,
    rule?.source && el('span', {className: 'faint'}, ' ', rule.source));
}

class Stepper {
  static delay = 900; // milliseconds for each step

  constructor(words, view) {
    this.steps = view.steps;
    this.last = this.steps.length - 1;
    this.violation = this.steps.findIndex(s => s.violated);
    this.faultyWord = view.blame?.[0].word;
    this.pictures = this.steps.map(s => s.svg && picture(s.svg));
    const button = (id, text, onclick) => el('button', {id, onclick}, text);
    this.playButton = button('play', 'Play', () => this.toggle());
    this.back = [button('first', 'Start', () => this.go(0)), button('back', '← Back', () => this.step(-1))];
    this.next = [button('next', 'Step →', () => this.step(1)), button('next-word', 'Word →', () => this.word(1))];
    this.slider = el('input', {type: 'range', min: 0, max: this.last, ariaLabel: 'Step', oninput: e => this.go(+e.target.value)});
    this.counter = el('output', {id: 'step'});
    this.words = words.map((w, i) => el('button', {tabIndex: -1, onclick: () => this.toWord(i + 1)}, w));
    this.stage = el('div', {className: 'stage'});
    this.moveBox = el('ol', {id: 'move-box', className: 'box'});
    this.probeBox = el('ol', {id: 'probe-box', className: 'box'});
    this.event = el('div', {id: 'event', ariaLive: 'polite'});
    const boxes = el('div', {className: 'boxes', hidden: !this.steps.some(s => s.moveBox || s.probeBox)},
      el('div', {}, el('h4', {}, 'Move Box'), this.moveBox), el('div', {}, el('h4', {}, 'Probe Box'), this.probeBox));
    this.element = el('section', {className: 'stepper', ariaLabel: 'Derivation'},
      el('div', {className: 'controls'}, this.playButton, this.back, this.next, this.slider, this.counter),
      el('div', {className: 'words'}, this.words), this.stage, el('div', {className: 'state'}, boxes, this.event));
    this.scale();
    this.go(this.violation < 0 ? this.last : this.violation);
  }

  // scale gives all the trees one scale, so that they grow and do not jump.
  scale() {
    const drawn = this.pictures.filter(Boolean);
    const size = (svg, side) => +svg.getAttribute(side);
    const width = Math.max(...drawn.map(svg => size(svg, 'width')));
    const height = Math.max(...drawn.map(svg => size(svg, 'height')));
    for (const svg of drawn) {
      for (const [name, value] of Object.entries({width, height, viewBox: `0 0 ${width} ${height}`})) svg.setAttribute(name, value);
      svg.style.cssText = `height: auto; width: clamp(${width * 0.7}px, min(100%, (100vh - 370px) * ${width / height}), ${width * 1.5}px)`;
    }
  }

  go(at) {
    this.pause();
    this.show(Math.max(0, Math.min(at, this.last)));
  }

  step(by) {
    this.go(this.at + by);
  }

  word(by) {
    const read = this.steps[this.at].word;
    if (by < 0) return this.go(this.steps.findLastIndex(s => s.word < read));
    this.toWord(read + 1);
  }

  // toWord goes to the step that reads the nth word, or to a violation on the way.
  toWord(n) {
    const found = this.steps.findIndex(s => s.word >= n), at = found < 0 ? this.last : found;
    this.go(this.at < this.violation && this.violation < at ? this.violation : at);
  }

  // toggle plays up to the violated rule or the end, or pauses.
  toggle() {
    if (this.timer) return this.pause();
    const stopped = () => this.at === this.last || this.at === this.violation;
    if (stopped()) this.show(0);
    if (stopped()) return;
    this.playButton.textContent = 'Pause';
    this.timer = setInterval(() => {
      this.show(this.at + 1);
      if (stopped()) this.pause();
    }, Stepper.delay);
  }

  pause() {
    clearInterval(this.timer);
    this.timer = 0;
    this.playButton.textContent = 'Play';
  }

  show(at) {
    this.at = this.slider.value = at;
    const step = this.steps[at], readBefore = this.steps[at - 1]?.word ?? 0;
    this.counter.value = `Step ${at + 1} of ${this.last + 1}`;
    for (const b of this.back) b.ariaDisabled = at === 0;
    for (const b of this.next) b.ariaDisabled = at === this.last;
    this.element.classList.toggle('violated', !!step.violated);
    this.words.forEach((w, i) => {
      w.classList.toggle('read', i < step.word);
      w.classList.toggle('fresh', readBefore <= i && i < step.word);
      w.classList.toggle('fault', !!step.violated && i + 1 === this.faultyWord);
    });
    this.stage.replaceChildren(this.pictures[at] || this.log());
    this.follow();
    const item = name => el('li', {}, name);
    this.moveBox.replaceChildren(...(step.moveBox ?? []).map(item));
    this.probeBox.replaceChildren(...(step.probeBox ? [item(step.probeBox)] : []));
    const waived = 0 <= this.violation && this.violation < at;
    this.event.replaceChildren(...[
      step.violated && el('h3', {}, 'Violated'),
      step.note && el(step.violated ? 'p' : 'h3', {}, step.note),
      ...(step.rules ?? []).map(ruleCard),
      waived && el('p', {className: 'faint'}, `This is how it would go on without ${this.steps[this.violation].rules?.[0] ?? 'the rule'}.`),
    ].filter(Boolean));
  }

  // follow scrolls a wide tree to what the step added.
  follow() {
    const added = [...this.stage.querySelectorAll('.mark')].at(-1)?.getBoundingClientRect();
    if (added) this.stage.scrollLeft += added.right + 150 - this.stage.getBoundingClientRect().right;
  }

  // log stands in for the tree of a step that has none.
  log() {
    const recent = this.steps.slice(Math.max(0, this.at - 14), this.at + 1);
    return el('div', {}, recent.map((s, i) => el('p', {className: i < recent.length - 1 ? 'faint' : ''}, s.note ?? s.rules?.join(' '))));
  }
}
