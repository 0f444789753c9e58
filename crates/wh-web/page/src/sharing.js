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

/** A picture of more pixels than this gets the whole width of its card. */
const WIDEST_BESIDE_TEXT = 500;
const LEAST_SCALE = 0.8;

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
 * @param {{ link: string | undefined, hasCertificate?: boolean, texts?: Record<string, () => Promise<string>> }} extras
 *   `texts` are further parts, which are copied as they stand
 */
export function sharing(command, input, parts, { link, hasCertificate, texts = {} }) {
  const outcome = element("div", { class: "copied" });
  /** @type {(label: string, action: () => Promise<Content[]>) => HTMLElement} */
  const offer = (label, action) => button(label, () => outcome.replaceChildren(awaited(action)));

  const choices = Object.entries(NOTATIONS).map(([value, name]) => element("option", { value }, name));
  const notation = element("select", { "aria-label": "Notation to copy in" }, ...choices);
  const row = element("div", { class: "row" });
  for (const [name, key] of Object.entries(parts)) {
    const question = { command, ...input.flags, images: key === "images" };
    /** @type {() => Promise<string>} */
    const written = () => quick.send({ request: "copy", input, question, key, to: notation.value });
    row.append(offer(`Copy ${name}`, async () => copy(await written())));
  }
  if (row.hasChildNodes()) {
    row.append(notation);
  }
  for (const [name, text] of Object.entries(texts)) {
    row.append(offer(`Copy ${name}`, async () => copy(await text())));
  }
  row.append(offer("Copy link", async () => (link ? copy(link) : [hint("This is too long for a link.")])));
  if (hasCertificate) {
    row.append(offer("Download certificate", () => saveCertificate(command, input)));
  }
  return element("div", {}, row, outcome);
}

/**
 * @param {string} command
 * @param {Input} input
 */
async function saveCertificate(command, input) {
  const certificate = await quick.ask(command, input, { certificate: true });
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
  // A picture shrinks only as far as its labels can be read. Past that it scrolls.
  const width = Number(/width="(\d+)"/.exec(svg)?.[1] ?? 0);
  const isWide = width > WIDEST_BESIDE_TEXT;
  image.style.minWidth = isWide ? `${LEAST_SCALE * width}px` : "";
  return element(
    "figure",
    isWide ? { class: "wide" } : {},
    element("div", { class: "scrolled" }, image),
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
