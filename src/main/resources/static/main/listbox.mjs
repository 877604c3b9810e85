// A list of suggestions for a text field. The focus stays in the field, and the arrow keys move through the list.
const PAUSE_MILLIS = 150;
let count = 0;

export class Listbox {
  #suggestions = [];
  #active = -1;
  #turn = 0;

  // With preselect, Enter takes the first suggestion. Without it, Enter is left to the field until an arrow key has been pressed.
  constructor(field, { label, preselect = false, onChoose }) {
    Object.assign(this, { field, preselect, onChoose });
    this.element = Object.assign(document.createElement('ul'), { id: `suggestions-${++count}`, className: 'listbox', hidden: true });
    this.element.setAttribute('role', 'listbox');
    this.element.setAttribute('aria-label', label);
    this.element.addEventListener('mousedown', event => event.preventDefault());
    field.setAttribute('aria-autocomplete', 'list');
    field.setAttribute('aria-controls', this.element.id);
    field.addEventListener('blur', () => this.close());
  }

  // Waits for a pause in typing, and ignores an answer that a later request has overtaken.
  async load(address, parameters) {
    const turn = ++this.#turn;
    this.#activate(-1);
    await new Promise(resolve => setTimeout(resolve, PAUSE_MILLIS));
    if (turn !== this.#turn) return;
    const answer = await fetch(`${address}?${new URLSearchParams(parameters)}`).then(response => response.json()).catch(() => null);
    if (turn === this.#turn) this.#show(answer?.suggestions ?? []);
  }

  close() {
    this.#turn++;
    this.#show([]);
  }

  // Returns whether the key was for the list.
  handleKey(event) {
    const { length } = this.#suggestions;
    if (length === 0 || event.isComposing) return false;
    if (event.key === 'ArrowDown') this.#activate((this.#active + 1) % length);
    else if (event.key === 'ArrowUp') this.#activate((Math.max(this.#active, 0) + length - 1) % length);
    else if (event.key === 'Escape') this.close();
    else if (['Enter', 'Tab'].includes(event.key) && this.#active >= 0) this.#choose(this.#suggestions[this.#active]);
    else return false;
    event.stopPropagation();
    return true;
  }

  #choose(suggestion) {
    this.close();
    this.onChoose(suggestion.value);
  }

  #show(suggestions) {
    this.#suggestions = suggestions;
    this.element.replaceChildren(...suggestions.map((suggestion, index) => {
      const option = Object.assign(document.createElement('li'), { id: `${this.element.id}-${index}`, translate: false, onclick: () => this.#choose(suggestion) });
      option.setAttribute('role', 'option');
      option.append(...[suggestion.label, suggestion.detail].map(textContent => Object.assign(document.createElement('bdi'), { textContent })));
      return option;
    }));
    this.element.hidden = suggestions.length === 0;
    if (this.field.getAttribute('role') === 'combobox') this.field.setAttribute('aria-expanded', !this.element.hidden);
    this.#activate(this.preselect && suggestions.length > 0 ? 0 : -1);
    this.element.scrollIntoView({ block: 'nearest' });
  }

  #activate(index) {
    this.#active = index;
    [...this.element.children].forEach((option, at) => option.setAttribute('aria-selected', at === index));
    if (index < 0) this.field.removeAttribute('aria-activedescendant');
    else this.field.setAttribute('aria-activedescendant', this.element.children[index].id);
  }
}
