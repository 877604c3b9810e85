// Keeps the ticks that the site has not yet confirmed, across a reload or a closed tab. They hold ids and times, and no names.
// Each has a key of its own, so that two tabs cannot overwrite each other's.
export class UnsentTicks {
  #prefix;
  #inMemory = new Map();

  constructor(list) {
    this.#prefix = `unsent tick ${list} `;
  }

  // Returns each tick as the text that is sent, by the id of its item.
  all() {
    const stored = withStorage(storage => Object.entries(storage)) ?? [];
    const own = stored.filter(([key]) => key.startsWith(this.#prefix)).map(([key, tick]) => [key.slice(this.#prefix.length), tick]);
    return new Map([...own, ...this.#inMemory]);
  }

  add(id, ticked, time, version) {
    const tick = `${id} ${ticked} ${time} ${version}`;
    const isStored = withStorage(storage => {
      storage.setItem(this.#prefix + id, tick);
      return true;
    });
    if (isStored) this.#inMemory.delete(id);
    else this.#inMemory.set(id, tick);
  }

  // A tick that was changed again while it was being sent stays.
  remove(sent) {
    for (const [id, tick] of this.all()) {
      if (sent.get(id) !== tick) continue;
      this.#inMemory.delete(id);
      withStorage(storage => storage.removeItem(this.#prefix + id));
    }
  }

  static isTicked(tick) {
    return tick.split(' ')[1] === 'true';
  }
}

// A browser may forbid storage, or have none left.
function withStorage(action) {
  try {
    return action(localStorage);
  } catch {
    return undefined;
  }
}
