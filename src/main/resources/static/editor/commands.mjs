// The editor's commands and keys. Nothing that is typed turns into formatting by itself.
import { baseKeymap, chainCommands, lift, setBlockType, splitBlock, toggleMark, wrapIn } from 'prosemirror-commands';
import { redo, undo } from 'prosemirror-history';
import { keymap } from 'prosemirror-keymap';
import { liftListItem, sinkListItem, splitListItem, wrapInList } from 'prosemirror-schema-list';
import { Selection, TextSelection } from 'prosemirror-state';
import { goToNextCell, isInTable } from 'prosemirror-tables';
import { schema } from './schema.mjs';

const { nodes, marks } = schema;
const run = (view, command) => command(view.state, view.dispatch, view);

export function closest({ selection: { $from } }, ...types) {
  for (let depth = $from.depth; depth > 0; depth--) {
    if (types.includes($from.node(depth).type)) return { node: $from.node(depth), pos: $from.before(depth) };
  }
  return null;
}

export function hasMark({ selection, storedMarks, doc }, type) {
  return selection.empty ? Boolean(type.isInSet(storedMarks ?? selection.$from.marks())) : doc.rangeHasMark(selection.from, selection.to, type);
}

// Makes paragraphs of the selected lines, so that a heading or a list does not take the lines around them too.
function isolateLines(view, eachLine) {
  const { doc, tr, selection: { $from, $to, from, to } } = view.state;
  if (!$from.parent.isTextblock || !$to.parent.isTextblock) return;
  const breaks = [];
  doc.nodesBetween($from.start(), $to.end(), (node, pos) => { if (node.type === nodes.hard_break) breaks.push(pos); });
  const inner = eachLine ? breaks.filter(pos => pos >= from && pos < to) : [];
  const splits = [breaks.findLast(pos => pos < from), ...inner, breaks.find(pos => pos >= to)].filter(pos => pos !== undefined);
  const moved = position => position + splits.filter(pos => pos < position).length;
  [...splits].reverse().forEach(pos => tr.delete(pos, pos + 1).split(pos));
  view.dispatch(tr.setSelection(TextSelection.create(tr.doc, moved(from), moved(to))));
}

export function toggleBlock(view, type, attrs) {
  const { parent } = view.state.selection.$from;
  if (parent.type === type && parent.attrs.level === attrs?.level) return run(view, setBlockType(nodes.paragraph));
  isolateLines(view, type === nodes.heading);
  const { doc, selection: { $from, $to } } = view.state;
  let hasPicture = false;
  doc.nodesBetween($from.start(), $to.end(), node => { hasPicture ||= node.type === nodes.image; });
  // A block of code can hold only text, so it would delete a picture.
  return !(hasPicture && type === nodes.code_block) && run(view, setBlockType(type, attrs));
}

export function toggleList(view, type) {
  const list = closest(view.state, nodes.bullet_list, nodes.ordered_list);
  if (list?.node.type === type) return run(view, liftListItem(nodes.list_item));
  if (list) return view.dispatch(view.state.tr.setNodeMarkup(list.pos, type, { tight: list.node.attrs.tight }));
  isolateLines(view, true);
  run(view, setBlockType(nodes.paragraph));
  return run(view, wrapInList(type));
}

export function toggleQuote(view) {
  if (closest(view.state, nodes.blockquote)) return run(view, lift);
  isolateLines(view, false);
  return run(view, wrapIn(nodes.blockquote));
}

// Inserts a block after the line with the cursor, or in its place if that is empty. The cursor goes into the block, or after it.
export function insertBlock(view, block, { enter }) {
  isolateLines(view, false);
  const { tr, selection: { $to } } = view.state;
  const end = $to.parent.isTextblock ? $to.after() : $to.pos;
  const start = $to.parent.isTextblock && $to.parent.content.size === 0 ? $to.before() : end;
  tr.replaceWith(start, end, [block, nodes.paragraph.create()]);
  view.dispatch(tr.setSelection(Selection.near(tr.doc.resolve(enter ? start : start + block.nodeSize))).scrollIntoView());
}

// Adds a block below the one with the cursor, and below any pictures there, without disturbing someone who is typing.
export function appendBlock(view, block) {
  const { doc, tr, selection: { $to } } = view.state;
  let pos = $to.depth > 0 ? $to.after(1) : $to.pos;
  while (doc.nodeAt(pos)?.firstChild?.type === nodes.image) pos += doc.nodeAt(pos).nodeSize;
  view.dispatch(tr.insert(pos, block));
}

export function insertTable(view) {
  const row = type => nodes.table_row.create(null, [type.createAndFill(), type.createAndFill()]);
  if (!isInTable(view.state)) insertBlock(view, nodes.table.create(null, [nodes.table_header, nodes.table_cell, nodes.table_cell].map(row)), { enter: true });
}

// Returns the link at the cursor with its whole extent, or else the selection.
export function linkRange({ selection: { $from, from, to, empty } }) {
  const link = marks.link.isInSet($from.nodeAfter?.marks ?? []) ?? (empty ? marks.link.isInSet($from.nodeBefore?.marks ?? []) : null);
  const range = { from, to, href: link?.attrs.href ?? '' };
  if (link && empty) {
    while (link.isInSet($from.doc.resolve(range.from).nodeBefore?.marks ?? [])) range.from -= $from.doc.resolve(range.from).nodeBefore.nodeSize;
    while (link.isInSet($from.doc.resolve(range.to).nodeAfter?.marks ?? [])) range.to += $from.doc.resolve(range.to).nodeAfter.nodeSize;
  }
  return range;
}

export function setLink(view, typed) {
  const { from, to } = linkRange(view.state);
  const tr = view.state.tr.removeMark(from, to, marks.link);
  const href = /^(https?:|mailto:|tel:|[/#])/i.test(typed) ? typed : /^[^/\s]+@[^/\s]+$/.test(typed) ? `mailto:${typed}` : `https://${typed}`;
  if (typed && from === to) tr.insertText(typed);
  view.dispatch(typed ? tr.addMark(from, from === to ? from + typed.length : to, marks.link.create({ href })) : tr);
}

function breakLine({ tr, doc, selection: { $from, to, node } }, dispatch) {
  if (!$from.parent.inlineContent) return false;
  if (node) tr.setSelection(TextSelection.create(doc, to));
  dispatch(($from.parent.type.spec.code ? tr.insertText('\n') : tr.replaceSelectionWith(nodes.hard_break.create())).scrollIntoView());
  return true;
}

// As in a chat or an email, Enter starts a line, and an empty line starts a paragraph.
function enter(state, dispatch, view) {
  const { $from, from, empty, node } = state.selection;
  if (node?.isInline || isInTable(state)) return run(view, breakLine);
  if ($from.parent.type !== nodes.paragraph || $from.parent.content.size === 0) return false;
  if (!empty || $from.nodeBefore?.type !== nodes.hard_break) return run(view, breakLine);
  dispatch(state.tr.delete(from - 1, from + ($from.nodeAfter?.type === nodes.hard_break ? 1 : 0)));
  return run(view, splitBlock);
}

const inList = command => (state, ...rest) => state.selection.$from.node(-1)?.type === nodes.list_item && command(state, ...rest);
const splitItem = (state, dispatch) => splitListItem(nodes.list_item, { checked: closest(state, nodes.list_item).node.attrs.checked === null ? null : false })(state, dispatch);

// Tab leaves the editor wherever it has nothing to do, so the keyboard is never trapped.
export const keys = [
  keymap({
    Enter: chainCommands(inList(splitItem), enter),
    'Shift-Enter': breakLine,
    Tab: chainCommands(goToNextCell(1), inList(sinkListItem(nodes.list_item))),
    'Shift-Tab': chainCommands(goToNextCell(-1), inList((state, dispatch) => state.selection.$from.node(-3)?.type === nodes.list_item && liftListItem(nodes.list_item)(state, dispatch))),
    'Mod-b': toggleMark(marks.strong),
    'Mod-i': toggleMark(marks.em),
    'Mod-z': undo,
    'Mod-y': redo,
    'Shift-Mod-z': redo,
  }),
  keymap(baseKeymap),
];
