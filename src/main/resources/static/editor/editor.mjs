// The visual editor. The form's text box stays the field that is sent, and changes only when the document does.
import { gapCursor } from 'prosemirror-gapcursor';
import { history } from 'prosemirror-history';
import { Fragment, Slice } from 'prosemirror-model';
import { EditorState, Plugin, Selection } from 'prosemirror-state';
import { tableEditing } from 'prosemirror-tables';
import { EditorView } from 'prosemirror-view';
import { appendBlock, insertBlock, keys } from './commands.mjs';
import { cleanPastedHtml, paragraphsOf } from './html.mjs';
import { toMarkdown } from './markdown.mjs';
import { schema } from './schema.mjs';
import { toDocument } from './source.mjs';
import { suggestions } from './suggestions.mjs';
import { connectToolbar, makeTabStop } from './toolbar.mjs';

const element = (name, properties) => Object.assign(document.createElement(name), properties);

// Without a paragraph after a table or a block of code, a finger would have nowhere to go on writing.
const lacksLastLine = doc => ['table', 'code_block', 'horizontal_rule'].includes(doc.lastChild.type.name);
const lastLine = new Plugin({
  appendTransaction: (transactions, before, { doc, tr }) => lacksLastLine(doc) ? tr.insert(doc.content.size, schema.node('paragraph')) : null,
});

// As on the page, a picture from another site is only named. A video is shown by its still.
function pictureView({ attrs: { src, alt } }, texts) {
  const isOwn = /^\/(?!\/)/.test(src) || src.startsWith(`${location.origin}/`);
  return { dom: isOwn ? element('img', { src: src.replace(/\/video$/, '/display'), alt: alt || texts.textPicture }) : element('span', { className: 'remote-image', textContent: alt || src }) };
}

function itemView({ attrs: { checked } }, view, getPos, texts) {
  const dom = element('li');
  if (checked === null) return { dom, contentDOM: dom };
  const box = element('input', { type: 'checkbox', checked, contentEditable: false, ariaLabel: texts.textDone });
  box.addEventListener('change', () => view.dispatch(view.state.tr.setNodeAttribute(getPos(), 'checked', box.checked)));
  dom.append(box, element('div'));
  return { dom, contentDOM: dom.lastChild, stopEvent: event => event.target === box };
}

export class Editor {
  // It is true if something has been typed since files were last chosen.
  #isTyping = false;

  constructor(field) {
    const source = field.querySelector('textarea');
    const { dataset } = field;
    const label = field.querySelector('label');
    Object.assign(this, { field, source, remark: 'remark' in dataset, isRequired: source.required });
    source.before(field.querySelector('template').content.cloneNode(true));
    this.plugins = [suggestions(dataset), ...keys, history(), gapCursor(), tableEditing(), lastLine];
    // The field for uploads takes the files. A word processor also puts a picture of copied text on the clipboard.
    const isUpload = data => Boolean(source.form.elements.media) && data?.files.length > 0 && !data.types.includes('text/rtf');
    this.view = new EditorView({ mount: field.querySelector('.document') }, {
      state: EditorState.create({ schema, plugins: this.plugins }),
      attributes: { class: this.remark ? 'prose remark' : 'prose', role: 'textbox', dir: 'auto', 'aria-multiline': 'true', 'aria-labelledby': label.id, 'aria-describedby': source.getAttribute('aria-describedby'), 'aria-invalid': source.getAttribute('aria-invalid') },
      scrollMargin: 96,
      scrollThreshold: 80,
      nodeViews: { image: node => pictureView(node, dataset), list_item: (node, view, getPos) => itemView(node, view, getPos, dataset) },
      transformPastedHTML: cleanPastedHtml,
      clipboardTextParser: text => new Slice(Fragment.from(paragraphsOf(text)), 1, 1),
      clipboardTextSerializer: ({ content }) => content.textBetween(0, content.size, '\n\n', leaf => leaf.type.name === 'hard_break' ? '\n' : ''),
      handlePaste: (view, event) => isUpload(event.clipboardData),
      handleDrop: (view, event, slice, moved) => !moved && isUpload(event.dataTransfer) && this.#placeCursor(event),
      dispatchTransaction: transaction => this.#apply(transaction),
    });
    this.updateToolbar = connectToolbar(field.querySelector('.editor-bar'), this.view);
    this.view.dom.addEventListener('beforeinput', () => { this.#isTyping = true; });
    source.form.addEventListener('files-chosen', () => { this.#isTyping = false; });
    label.addEventListener('click', () => { if (source.hidden) this.view.focus(); });
    field.querySelector('.switch').addEventListener('click', () => this.#switchView());
  }

  // Shows the text of the text box, in the editor if that can hold it.
  async open() {
    const text = this.source.value;
    const doc = await toDocument(text, this.remark, markdown => this.#render(markdown)).catch(() => undefined);
    if (this.source.value !== text) return this.open();
    if (doc) this.#show(doc);
    else this.showSource(doc === null ? this.field.dataset.textUnsupported : this.field.dataset.textUnavailable);
  }

  // Takes over what was typed while the editor was loading, which was not meant as Markdown.
  openAsPlainText() {
    this.#show(schema.node('doc', null, paragraphsOf(this.source.value)));
    this.#write();
  }

  showSource(reason = '') {
    const hadFocus = this.view.hasFocus();
    this.#setVisual(false, reason);
    if (hadFocus) this.source.focus();
  }

  // Takes the Markdown of an uploaded file, which is one picture or one link.
  insertFile(markdown) {
    const [, isPicture, text, url] = markdown.match(/^(!?)\[(.*)\]\((.*)\)$/);
    const content = isPicture ? schema.node('image', { src: url }) : schema.text(text.replace(/\\(.)/g, '$1'), [schema.mark('link', { href: url })]);
    const block = schema.node('paragraph', null, content);
    if (this.#isTyping) appendBlock(this.view, block);
    else insertBlock(this.view, block, { enter: false });
  }

  async #switchView() {
    this.field.dispatchEvent(new CustomEvent('view-chosen', { detail: this.source.hidden ? 'source' : 'visual' }));
    if (this.source.hidden) this.showSource();
    else await this.open();
    (this.source.hidden ? this.view : this.source).focus();
  }

  async #render(content) {
    const body = new FormData();
    Object.entries({ csrf_token: this.source.form.elements.csrf_token.value, remark: this.remark ? 'on' : '', content }).forEach(pair => body.append(...pair));
    const answer = await fetch(this.field.dataset.html, { method: 'POST', body });
    if (!answer.ok) throw new Error(answer.statusText);
    return answer.text();
  }

  #show(opened) {
    const hadFocus = document.activeElement === this.source;
    const doc = lacksLastLine(opened) ? opened.copy(opened.content.addToEnd(schema.node('paragraph'))) : opened;
    this.view.updateState(EditorState.create({ doc, selection: Selection.atEnd(doc), plugins: this.plugins }));
    this.updateToolbar();
    this.#setVisual(true, '');
    if (hadFocus) this.view.focus();
  }

  // A browser cannot point at a required field that is hidden, so the site checks it instead.
  #setVisual(isVisual, reason) {
    this.field.dataset.view = isVisual ? 'visual' : 'source';
    this.field.querySelector('.switch').setAttribute('aria-pressed', !isVisual);
    makeTabStop(this.field.querySelector(isVisual ? '[data-command]' : '.switch'));
    this.field.querySelector('.reason').textContent = reason;
    this.source.hidden = isVisual;
    this.source.required = this.isRequired && !isVisual;
  }

  #apply(transaction) {
    this.view.updateState(this.view.state.apply(transaction));
    this.updateToolbar();
    if (transaction.docChanged) this.#write();
  }

  #write() {
    this.source.value = toMarkdown(this.view.state.doc, this.remark);
    this.source.dispatchEvent(new Event('input', { bubbles: true }));
  }

  #placeCursor({ clientX: left, clientY: top }) {
    const { state } = this.view;
    this.view.dispatch(state.tr.setSelection(Selection.near(state.doc.resolve(this.view.posAtCoords({ left, top })?.pos ?? state.selection.to))));
    return true;
  }
}
