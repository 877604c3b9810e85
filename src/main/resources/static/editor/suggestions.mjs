// Suggests members after @, and tags after #.
import { Plugin } from 'prosemirror-state';
import { Listbox } from '../main/listbox.mjs';
import { hasMark } from './commands.mjs';

const TYPED = /(?<![\w\p{Script=Latin}\p{Script=Cyrillic}@#&/=])([@＠#＃])([\p{L}\p{M}\p{N}\u200C\u200D_.+-]{0,40})$/u;

function typedWord(state) {
  const { $from, empty } = state.selection;
  if (!empty || $from.parent.type.spec.code || hasMark(state, state.schema.marks.code)) return null;
  const match = $from.parent.textBetween(Math.max(0, $from.parentOffset - 50), $from.parentOffset, '', '\n').match(TYPED);
  return match && { sign: match[1].normalize('NFKC'), start: match[2], from: $from.pos - match[0].length, to: $from.pos };
}

export function suggestions({ members, tags, textSuggestions }) {
  let list;

  function insert(view, value) {
    const word = typedWord(view.state);
    if (word) view.dispatch(view.state.tr.insertText(`${word.sign}${value} `, word.from, word.to));
    view.focus();
  }

  function update(view, before) {
    const word = view.hasFocus() && typedWord(view.state);
    if (word && view.state.doc !== before.doc) {
      // Enter after a finished tag must start a line, and not replace the tag by a longer one.
      list.preselect = word.sign === '@' && word.start !== '';
      list.element.style.top = `${view.coordsAtPos(word.from).bottom - view.dom.parentElement.getBoundingClientRect().top}px`;
      list.load(word.sign === '@' ? members : tags, { q: word.start });
    } else if (!word || !view.state.selection.eq(before.selection)) {
      list.close();
    }
  }

  return new Plugin({
    props: { handleKeyDown: (view, event) => list.handleKey(event) },
    view(view) {
      list ??= new Listbox(view.dom, { label: textSuggestions, onChoose: value => insert(view, value) });
      view.dom.after(list.element);
      return { update };
    },
  });
}
