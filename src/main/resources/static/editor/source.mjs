// Opens Markdown in the editor, but only if saving it from there would change nothing that it shows.
import { DOMParser } from 'prosemirror-model';
import { parseInert } from './html.mjs';
import { toMarkdown } from './markdown.mjs';
import { schema } from './schema.mjs';

const MARKS = ['A', 'EM', 'STRONG', 'DEL'];
const BLOCK = '\u0000';

// Describes HTML so that two texts which look the same get one description, whatever their spacing and the nesting of their marks.
function describe(node, marks = []) {
  if (node.nodeType === Node.TEXT_NODE) {
    return node.parentElement.closest('pre') ? JSON.stringify(node.data) : node.data.replace(/[^ \t\n]/gu, letter => `${letter}${marks.join('')}`).replace(/[ \t\n]+/g, ' ');
  }
  if (node.nodeType !== Node.ELEMENT_NODE) return `<!${node.data}>`;
  const tag = `<${node.tagName} ${JSON.stringify([...node.attributes].map(({ name, value }) => [name, value]))}>`;
  const inside = inner => [...node.childNodes].map(child => describe(child, inner)).join('');
  if (MARKS.includes(node.tagName) && (node.textContent.trim() || node.querySelector('img'))) return inside([...marks, tag].sort());
  return node.matches('img, code') ? `${tag}${marks.join('')}${inside(marks)}</>` : `${BLOCK}${tag}${BLOCK}${inside(marks)}${BLOCK}</>${BLOCK}`;
}

const appearance = body => describe(body).replace(/ +/g, ' ').replaceAll(` ${BLOCK}`, BLOCK).replaceAll(`${BLOCK} `, BLOCK);

// Resolves with null for a text that the editor cannot hold. The function asks the site for the HTML of a text.
export async function toDocument(source, remark, render) {
  if (!source.trim()) return schema.topNodeType.createAndFill();
  const original = parseInert(await render(source));
  const doc = DOMParser.fromSchema(schema).parse(original.cloneNode(true));
  const written = toMarkdown(doc, remark);
  return written === source || appearance(parseInert(await render(written))) === appearance(original) ? doc : null;
}
