// Shows words, maps and numbers. Whatever is long is cut short, so that the page stays quick.

import { element, hint } from "./dom.js";

const MOST_CHARACTERS = 2000;
const MOST_IMAGES = 40;
/** A map of more generators than this lists only those that move. */
const MOST_WITH_FIXED = 4;

/** @param {number} number */
export function numeral(number) {
  return number.toLocaleString("en");
}

/**
 * "1 letter" or "12 letters".
 * @param {number} number
 * @param {string} noun
 */
export function counted(number, noun) {
  return `${numeral(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** @param {Spelled} word */
export function spell(word) {
  return typeof word === "string" ? word : JSON.stringify(word);
}

/**
 * @param {string} text
 * @param {number} [most]
 */
export function clipped(text, most = MOST_CHARACTERS) {
  if (text.length <= most) {
    return text;
  }
  // The start of a number would pass for another number.
  const start = /\d/.test(text[most]) ? text.slice(0, most).replace(/\d{1,20}$/, "") : text.slice(0, most);
  return `${start}… (${numeral(text.length - start.length)} more characters)`;
}

/**
 * Text that a line may break in after each `*` and comma, and between indexed letters, so that a number stays whole.
 * @param {string} text
 * @param {Record<string, string>} [attributes]
 */
export function code(text, attributes = {}) {
  const factors = text.split(/(?<=[^*]\*)(?!\*)|(?<=,)|(?<=\d)(?=\p{L})/u);
  return element("code", attributes, ...factors.flatMap((factor) => [factor, element("wbr", {})]));
}

/**
 * Words within a sentence.
 * @param {Spelled[]} words
 */
export function inline(words) {
  return code(clipped(words.map(spell).join(", "), 200));
}

/**
 * Words on lines of their own.
 * @param {Spelled[]} words
 * @param {string} [id]
 */
export function block(words, id) {
  const text = words.length === 0 ? "none" : clipped(words.map(spell).join(", "));
  return code(text, id ? { class: "words", id } : { class: "words" });
}

/**
 * Each generator with its image. Of many generators, only those that move are shown.
 * @param {Spelled[]} generators
 * @param {Spelled[]} images
 */
export function mapList(generators, images) {
  const all = generators.map((generator, place) => [spell(generator), spell(images[place])]);
  const listed = all.length <= MOST_WITH_FIXED ? all : all.filter(([x, image]) => image !== x && image !== `[${x}]`);
  const list = element("ul", { class: "map" });
  for (const [x, image] of listed.slice(0, MOST_IMAGES)) {
    list.append(element("li", {}, code(`${clipped(x, 100)} ↦ ${clipped(image, 400)}`)));
  }
  if (listed.length > MOST_IMAGES) {
    list.append(element("li", {}, hint(`and ${numeral(listed.length - MOST_IMAGES)} more that move`)));
  } else if (listed.length < all.length || all.length === 0) {
    list.append(element("li", {}, hint(listed.length === 0 ? "the identity" : "the others are fixed")));
  }
  return list;
}

/**
 * How a text was read.
 * @param {Reading} reading
 */
export function readAs({ text, generators, count, length }) {
  const size = `${counted(count, "word")} with ${counted(length, "letter")}${count > 1 ? " in all" : ""}`;
  const group = generators.length === 0 ? ["the trivial group"] : ["the free group on ", inline(generators)];
  return [block([text]), hint(`${size}, in `, ...group)];
}
