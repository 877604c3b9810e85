// Suggests entries while a search is being typed.
import { Listbox } from './listbox.mjs';

export default function suggestEntries(form) {
  const { q, kind } = form.elements;
  const list = new Listbox(q, { label: form.dataset.textSuggestions, onChoose: url => location.assign(url) });
  const update = () => q.value.trim() ? list.load(form.dataset.suggestions, { q: q.value.slice(0, 200), kind: kind.value }) : list.close();
  q.setAttribute('role', 'combobox');
  q.setAttribute('aria-expanded', false);
  q.after(list.element);
  q.addEventListener('input', update);
  q.addEventListener('keydown', event => { if (list.handleKey(event)) event.preventDefault(); });
  if (document.activeElement === q && q.value !== q.defaultValue) update();
}
