// Ways to take an answer along: the clipboard and files.

import { announce, button, download, element, hint } from "./dom.js";
import { quick } from "./engine.js";
import { awaited } from "./remarks.js";
import { clipped } from "./words.js";

const NOTATIONS = {
  auto: "as pasted",
  latex: "LaTeX",
  letters: "letters",
  tietze: "Tietze lists",
  gap: "GAP",
  magma: "Magma",
  sage: "Sage",
  sympy: "SymPy",
  regina: "Regina",
};

/** The notation to copy in, which lasts from one question to the next. */
let chosenNotation = "auto";

/** A picture of more pixels than these gets the whole width of its card, and its card that of the page. */
const WIDEST_BESIDE_TEXT = 500;
const WIDEST_IN_A_COLUMN = 400;

/** No text of a picture is shown smaller than this many pixels. A picture that does not fit then scrolls. */
const LEAST_FONT_SIZE = 9;

/** A longer text can stall the clipboard, and is saved as a file. */
const MOST_COPIED = 1_000_000;

/**
 * @param {string} text
 * @returns {Promise<Content[]>} what has become of it
 */
async function copy(text) {
  try {
    if (text.length <= MOST_COPIED) {
      await navigator.clipboard.writeText(text);
      announce("Copied.");
      return [hint("Copied: ", element("code", {}, clipped(text, 300)))];
    }
  } catch {
    // The browser keeps the clipboard from this page.
    if (clipped(text) === text) {
      return [hint("Select this to copy it: ", element("code", {}, text))];
    }
  }
  download("answer.txt", "text/plain", text);
  return [hint("It is too long to copy, so it is saved as answer.txt.")];
}

/**
 * Buttons that copy parts of a command's answer or the link, and one that saves a certificate if `hasCertificate`.
 * @param {string} command
 * @param {Input} input
 * @param {Record<string, string>} parts each part's name, with its key in the record
 * @param {{ link: string | undefined, hasCertificate?: boolean, texts?: Record<string, (notation: string) => Promise<string>> }} extras
 *   `texts` are further parts, each with the way to write it in a notation
 */
export function sharing(command, input, parts, { link, hasCertificate, texts = {} }) {
  const outcome = element("div", { class: "copied" });
  /** @type {(label: string, action: () => Promise<Content[]>) => HTMLElement} */
  const offer = (label, action) => button(label, () => outcome.replaceChildren(awaited(action)));

  const choices = Object.entries(NOTATIONS).map(([value, name]) => element("option", { value }, name));
  const notation = element("select", { class: "notation", "aria-label": "Notation to copy in" }, ...choices);
  notation.value = chosenNotation;
  notation.addEventListener("change", () => (chosenNotation = notation.value));
  const row = element("div", { class: "row" });
  for (const [name, key] of Object.entries(parts)) {
    const question = { command, ...input.flags, images: key === "images" };
    /** @type {() => Promise<string>} */
    const written = () => quick.send({ request: "copy", input, question, key, to: notation.value });
    row.append(offer(`Copy ${name}`, async () => copy(await written())));
  }
  for (const [name, text] of Object.entries(texts)) {
    row.append(offer(`Copy ${name}`, async () => copy(await text(notation.value))));
  }
  if (row.hasChildNodes()) {
    row.append(notation);
  }
  row.append(offer("Copy link", async () => (link ? copy(link) : [hint("This is too long for a link.")])));
  if (hasCertificate) {
    row.append(offer("Download certificate", () => saveCertificate(command, input)));
  }
  return element("div", {}, row, outcome);
}

/** Brings an answer that has been off the screen up to date with the choice. */
export function showChosenNotation() {
  for (const select of document.querySelectorAll("select")) {
    if (select.classList.contains("notation")) {
      select.value = chosenNotation;
    }
  }
}

/**
 * A line of code, with a button that copies it.
 * @param {string} label
 * @param {string} text
 */
export function copyable(label, text) {
  const outcome = element("div", { class: "copied" });
  const copying = button(label, () => outcome.replaceChildren(awaited(() => copy(text))));
  return [element("code", { class: "words" }, clipped(text, 300)), copying, outcome];
}

/**
 * @param {string} command
 * @param {Input} input
 */
async function saveCertificate(command, input) {
  /** @type {{ no_witness?: string }} */
  const certificate = await quick.ask(command, input, { certificate: true });
  if (certificate.no_witness) {
    return [hint(`There is no certificate: ${certificate.no_witness}.`)];
  }
  download("certificate.json", "application/json", `${JSON.stringify(certificate)}\n`);
  return [hint("The tab Certificate checks it, and so does ", element("code", {}, "wh verify"), ".")];
}

/**
 * A picture with a button that saves it. As an image it can run nothing.
 * @param {string} svg
 * @param {string} description
 * @param {string} name the file's
 */
export function picture(svg, description, name) {
  const image = element("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: description });
  const width = Number(/width="(\d+)"/.exec(svg)?.[1] ?? 0);
  const sizes = [...svg.matchAll(/font-size="([\d.]+)"/g)].map((match) => Number(match[1]));
  const smallest = sizes.reduce((least, size) => Math.min(least, size), Infinity);
  image.style.minWidth = `${Math.min(LEAST_FONT_SIZE / smallest, 1) * width}px`;
  // The caption is in the middle.
  const frame = element("div", { class: "scrolled" }, image);
  new ResizeObserver(() => (frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) / 2)).observe(frame);
  const classes = [width > WIDEST_BESIDE_TEXT ? "wide" : "", width > WIDEST_IN_A_COLUMN ? "broad" : ""];
  return element(
    "figure",
    { class: classes.join(" ") },
    frame,
    button("Save as SVG", () => download(name, "image/svg+xml", `${svg.trim()}\n`)),
  );
}

/**
 * A picture's lines as text, for those who cannot see it or want the numbers.
 * @param {string} title
 * @param {string[]} lines
 */
export function listing(title, lines) {
  const items = lines.map((line) => element("li", {}, element("code", {}, clipped(line, 100))));
  return element("details", {}, element("summary", {}, title), element("ul", {}, ...items));
}
