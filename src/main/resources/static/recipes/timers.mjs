// Runs the timers of the cooking view. Each is stored as the time at which it ends, so it stays right across a reload or a sleeping screen.
const TICK_MILLIS = 250;
const RING_EVERY_MILLIS = 2000;
const RING_FOR_MILLIS = 120_000;

function clock(millis) {
  const seconds = Math.max(0, Math.ceil(millis / 1000));
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const twoDigits = number => String(number).padStart(2, '0');
  return `${hours ? `${hours}:${twoDigits(minutes)}` : minutes}:${twoDigits(seconds % 60)}`;
}

class Timers {
  #key = `timers ${location.pathname}`;
  #rows = new Map();
  #audio;
  #rangAt = 0;

  constructor(root) {
    Object.assign(this, { list: root.querySelector('.timers'), template: root.querySelector('#timer') });
    const { textOwn, textStep } = this.list.dataset;
    root.querySelectorAll('.method li').forEach((step, index) => step.querySelectorAll('.start-timer').forEach(button => {
      button.hidden = false;
      button.addEventListener('click', () => this.#start(textStep.replace('{number}', index + 1), button.dataset.seconds));
    }));
    const own = root.querySelector('.own-timer');
    own.hidden = false;
    own.addEventListener('submit', event => {
      event.preventDefault();
      this.#start(textOwn, own.querySelector('input').value * 60);
      event.target.reset();
      // The bar of timers has grown, and would cover the form.
      own.scrollIntoView({ block: 'nearest' });
    });
    // A browser allows sound only after a tap.
    root.addEventListener('click', () => {
      this.#audio ??= new AudioContext();
      this.#audio.resume();
    });
    JSON.parse(sessionStorage.getItem(this.#key) ?? '[]').forEach(timer => this.#show(timer));
    this.#update();
    setInterval(() => this.#update(), TICK_MILLIS);
  }

  #start(name, seconds) {
    this.#show({ name, endsAt: Date.now() + seconds * 1000 });
    this.#save();
  }

  #show(timer) {
    const row = this.template.content.firstElementChild.cloneNode(true);
    row.querySelector('.name').textContent = timer.name;
    row.querySelector('.more').addEventListener('click', () => {
      timer.endsAt = Math.max(timer.endsAt, Date.now()) + 60_000;
      this.#save();
    });
    row.querySelector('.stop').addEventListener('click', () => {
      this.#rows.delete(timer);
      row.remove();
      this.#save();
    });
    this.#rows.set(timer, row);
    this.list.append(row);
  }

  #save() {
    this.#update();
    sessionStorage.setItem(this.#key, JSON.stringify([...this.#rows.keys()]));
  }

  #update() {
    const now = Date.now();
    this.list.hidden = !this.#rows.size;
    for (const [timer, row] of this.#rows) {
      const isDone = timer.endsAt <= now;
      row.querySelector('[role="timer"]').textContent = clock(timer.endsAt - now);
      if (isDone !== row.classList.contains('done')) {
        row.classList.toggle('done', isDone);
        row.querySelector('[role="alert"]').textContent = isDone ? this.list.dataset.textDone : '';
      }
      if (isDone && now - timer.endsAt < RING_FOR_MILLIS && now - this.#rangAt >= RING_EVERY_MILLIS) this.#ring(now);
    }
  }

  #ring(now) {
    this.#rangAt = now;
    if (this.#audio?.state !== 'running') return;
    navigator.vibrate?.([200, 100, 200]);
    for (const delay of [0, 0.3, 0.6]) {
      const tone = new OscillatorNode(this.#audio, { frequency: 880 });
      tone.connect(new GainNode(this.#audio, { gain: 0.4 })).connect(this.#audio.destination);
      tone.start(this.#audio.currentTime + delay);
      tone.stop(this.#audio.currentTime + delay + 0.2);
    }
  }
}

export default root => new Timers(root);
