// Connects the buttons of web/editorToolbar.jte to the editor.
import { deleteSelection, toggleMark } from 'prosemirror-commands';
import { closeHistory, undo } from 'prosemirror-history';
import { addColumnAfter, addRowAfter, deleteColumn, deleteRow, deleteTable, isInTable } from 'prosemirror-tables';
import { closest, hasMark, insertTable, linkRange, setLink, toggleBlock, toggleList, toggleQuote } from './commands.mjs';
import { schema } from './schema.mjs';

const { nodes, marks } = schema;
const plain = command => ({ run: view => command(view.state, view.dispatch, view) });
const mark = type => ({ ...plain(toggleMark(type)), isOn: state => hasMark(state, type) });
const list = type => ({ run: view => toggleList(view, type), isOn: state => closest(state, nodes.bullet_list, nodes.ordered_list)?.node.type === type });
const block = (type, attrs) => ({
  run: view => toggleBlock(view, type, attrs),
  isOn: ({ selection: { $from: { parent } } }) => parent.type === type && parent.attrs.level === attrs?.level,
});

// An action with "ask" first asks for a value, and starts the question with what that function returns.
const ACTIONS = {
  heading: block(nodes.heading, { level: 2 }),
  subheading: block(nodes.heading, { level: 3 }),
  codeBlock: block(nodes.code_block),
  bold: mark(marks.strong),
  italic: mark(marks.em),
  code: mark(marks.code),
  bullets: list(nodes.bullet_list),
  numbers: list(nodes.ordered_list),
  quote: { run: toggleQuote, isOn: state => Boolean(closest(state, nodes.blockquote)) },
  link: { ask: state => linkRange(state).href, run: setLink },
  picture: { run: view => view.dom.closest('form').elements.file.click() },
  table: { run: insertTable },
  undo: plain(undo),
  addRow: plain(addRowAfter),
  addColumn: plain(addColumnAfter),
  deleteRow: plain(deleteRow),
  deleteColumn: plain(deleteColumn),
  deleteTable: plain(deleteTable),
  deletePicture: plain(deleteSelection),
  describe: {
    ask: state => state.selection.node.attrs.alt,
    run: (view, alt) => view.dispatch(view.state.tr.setNodeAttribute(view.state.selection.from, 'alt', alt)),
  },
  language: {
    ask: state => state.selection.$from.parent.attrs.language,
    run: (view, language) => view.dispatch(view.state.tr.setNodeAttribute(view.state.selection.$from.before(), 'language', language.toLowerCase())),
  },
};

const CONTEXTS = {
  table: isInTable,
  picture: state => state.selection.node?.type === nodes.image,
  code: state => state.selection.$from.parent.type === nodes.code_block,
};

export function makeTabStop(current) {
  [...current.parentElement.children].forEach(button => { button.tabIndex = button === current ? 0 : -1; });
}

// A row of buttons is one stop for Tab, and the arrow keys move within it.
function moveWithArrowKeys(row) {
  const buttons = [...row.querySelectorAll('button')];
  makeTabStop(buttons[0]);
  row.addEventListener('keydown', event => {
    const shown = buttons.filter(button => button.offsetParent);
    const at = shown.indexOf(event.target);
    const next = shown.at({ ArrowRight: (at + 1) % shown.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key] ?? shown.length);
    if (!next) return;
    event.preventDefault();
    event.stopPropagation();
    makeTabStop(next);
    next.focus();
  });
}

// Returns the function that brings the buttons up to date with the editor's state.
export function connectToolbar(bar, view) {
  const question = bar.querySelector('.question');
  const input = question.querySelector('input');
  let asking;

  function finish(accepted) {
    if (accepted) asking.run(view, input.value.trim());
    question.hidden = true;
    view.focus();
  }

  function perform(button) {
    const action = ACTIONS[button.dataset.command];
    view.dispatch(closeHistory(view.state.tr));
    if (action.ask) {
      asking = action;
      question.querySelector('span').textContent = button.dataset.question;
      input.inputMode = action === ACTIONS.link ? 'url' : 'text';
      input.value = action.ask(view.state);
      question.hidden = false;
      input.focus();
    } else {
      action.run(view);
      view.focus();
    }
  }

  // A phone would close its keyboard if a button took the focus.
  bar.addEventListener('mousedown', event => { if (event.target.closest('button')) event.preventDefault(); });
  bar.addEventListener('click', ({ target }) => {
    const button = target.closest('button');
    if (button?.dataset.command) perform(button);
    else if (button?.dataset.answer) finish(button.dataset.answer === 'yes');
    else if (button?.matches('.more')) {
      button.setAttribute('aria-expanded', bar.classList.toggle('expanded'));
      makeTabStop(button);
    }
  });
  input.addEventListener('keydown', event => {
    if (event.isComposing || !['Enter', 'Escape'].includes(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    finish(event.key === 'Enter');
  });
  view.dom.addEventListener('focus', () => { question.hidden = true; });
  view.dom.addEventListener('keydown', event => {
    if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    perform(bar.querySelector('[data-command="link"]'));
  });
  bar.querySelectorAll('[role="toolbar"]').forEach(moveWithArrowKeys);

  return () => {
    for (const button of bar.querySelectorAll('[data-command]')) {
      const { isOn } = ACTIONS[button.dataset.command];
      if (isOn) button.setAttribute('aria-pressed', isOn(view.state));
    }
    bar.querySelectorAll('[data-context]').forEach(row => { row.hidden = !CONTEXTS[row.dataset.context](view.state); });
  };
}
