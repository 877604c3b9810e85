// What the visual editor can hold. Everything in it has a Markdown form, and anything else is dropped when it is pasted.
import { Fragment, Schema } from 'prosemirror-model';
import { tableNodes } from 'prosemirror-tables';

const hasUsableScheme = url => !/^\s*(javascript|vbscript|data|file|blob|cid):/i.test(url);
const isTight = list => list.dataset.tight ? list.dataset.tight === 'true' : !list.querySelector(':scope > li > p');
const checkboxOf = item => item.querySelector(':scope > [type="checkbox"], :scope > p > [type="checkbox"]');

function codeOf(pre, schema) {
  pre.querySelectorAll('br').forEach(lineBreak => lineBreak.replaceWith('\n'));
  const text = pre.textContent.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  return text ? Fragment.from(schema.text(text)) : Fragment.empty;
}

const nodes = {
  doc: { content: 'block+' },
  paragraph: { group: 'block', content: 'inline*', parseDOM: [{ tag: 'p' }], toDOM: () => ['p', 0] },
  heading: {
    group: 'block',
    content: 'inline*',
    defining: true,
    attrs: { level: { default: 2 } },
    parseDOM: [1, 2, 3, 4, 5, 6].map(level => ({ tag: `h${level}`, attrs: { level } })),
    toDOM: ({ attrs }) => [`h${attrs.level}`, 0],
  },
  blockquote: { group: 'block', content: 'block+', defining: true, parseDOM: [{ tag: 'blockquote' }], toDOM: () => ['blockquote', 0] },
  code_block: {
    group: 'block',
    content: 'text*',
    marks: '',
    code: true,
    defining: true,
    attrs: { language: { default: '' } },
    parseDOM: [{
      tag: 'pre',
      getContent: codeOf,
      getAttrs: pre => ({ language: pre.dataset.language ?? pre.querySelector('code')?.className.match(/language-(\S+)/)?.[1] ?? '' }),
    }],
    toDOM: ({ attrs }) => ['pre', { 'data-language': attrs.language, spellcheck: 'false' }, ['code', 0]],
  },
  horizontal_rule: { group: 'block', parseDOM: [{ tag: 'hr' }], toDOM: () => ['hr'] },
  bullet_list: {
    group: 'block',
    content: 'list_item+',
    attrs: { tight: { default: true } },
    parseDOM: [{ tag: 'ul', getAttrs: list => ({ tight: isTight(list) }) }],
    toDOM: ({ attrs }) => ['ul', { 'data-tight': String(attrs.tight) }, 0],
  },
  ordered_list: {
    group: 'block',
    content: 'list_item+',
    attrs: { tight: { default: true }, start: { default: 1 } },
    parseDOM: [{ tag: 'ol', getAttrs: list => ({ tight: isTight(list), start: Math.min(Math.max(list.start, 0), 999_999_000) }) }],
    toDOM: ({ attrs }) => ['ol', { 'data-tight': String(attrs.tight), start: attrs.start }, 0],
  },
  list_item: {
    content: 'paragraph block*',
    defining: true,
    attrs: { checked: { default: null } },
    parseDOM: [{ tag: 'li', getAttrs: item => ({ checked: item.dataset.checked ? item.dataset.checked === 'true' : checkboxOf(item)?.checked ?? null }) }],
    toDOM: ({ attrs }) => ['li', { 'data-checked': attrs.checked === null ? null : String(attrs.checked) }, 0],
  },
  ...tableNodes({
    tableGroup: 'block',
    cellContent: 'paragraph+',
    cellAttributes: {
      align: {
        default: null,
        getFromDOM: cell => cell.getAttribute('align')?.match(/^(left|center|right)$/)?.[0] ?? null,
        setDOMAttr: (align, attributes) => { if (align) attributes.align = align; },
      },
    },
  }),
  text: { group: 'inline' },
  image: {
    group: 'inline',
    inline: true,
    draggable: true,
    attrs: { src: {}, alt: { default: '' }, title: { default: '' } },
    parseDOM: [{ tag: 'img[src]', getAttrs: image => hasUsableScheme(image.getAttribute('src')) && { src: image.getAttribute('src'), alt: image.alt, title: image.title } }],
    toDOM: ({ attrs }) => ['img', attrs],
  },
  hard_break: { group: 'inline', inline: true, selectable: false, linebreakReplacement: true, parseDOM: [{ tag: 'br' }], toDOM: () => ['br'] },
};

const marks = {
  link: {
    inclusive: false,
    attrs: { href: {}, title: { default: '' } },
    parseDOM: [{ tag: 'a[href]', getAttrs: link => hasUsableScheme(link.getAttribute('href')) && { href: link.getAttribute('href'), title: link.title } }],
    toDOM: ({ attrs }) => ['a', { href: attrs.href, title: attrs.title || null }, 0],
  },
  em: { parseDOM: [{ tag: 'em' }, { tag: 'i' }], toDOM: () => ['em', 0] },
  strong: { parseDOM: [{ tag: 'strong' }, { tag: 'b' }], toDOM: () => ['strong', 0] },
  del: { parseDOM: [{ tag: 'del' }, { tag: 's' }, { tag: 'strike' }], toDOM: () => ['del', 0] },
  code: { code: true, parseDOM: [{ tag: 'code' }], toDOM: () => ['code', 0] },
};

export const schema = new Schema({ nodes, marks });
