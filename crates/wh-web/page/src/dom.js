// Makes elements. Strings enter the page only as text nodes or as attributes' values, never as markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {...Content} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, value);
  }
  made.append(...children);
  return made;
}

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new TypeError(`the page has no ${type.name} #${id}`);
  }
  return found;
}

/**
 * @param {string} label
 * @param {() => unknown} action
 */
export function button(label, action) {
  const made = element("button", { type: "button" }, label);
  made.addEventListener("click", action);
  return made;
}

/**
 * A section with a heading.
 * @param {string} title
 * @param {"left" | "right" | "wide"} place
 * @param {...Content} children
 */
export function card(title, place, ...children) {
  return element("section", { class: `card ${place}`, "aria-label": title }, element("h2", {}, title), ...children);
}

/**
 * One entry of a `dl`.
 * @param {string} name
 * @param {...Content} value
 */
export function fact(name, ...value) {
  return [element("dt", {}, name), element("dd", {}, ...value)];
}

/**
 * The yes or the no that heads an answer.
 * @param {string} verdict
 * @param {boolean} isYes
 */
export function verdictLine(verdict, isYes) {
  return element("p", { id: "verdict", class: `chief ${isYes ? "yes" : "no"}` }, verdict);
}

/** @param {...Content} text */
export function hint(...text) {
  return element("p", { class: "hint" }, ...text);
}

/**
 * Tells a screen reader.
 * @param {string} news
 */
export function announce(news) {
  byId("status", HTMLElement).textContent = news;
}

/**
 * Hands the user a file.
 * @param {string} name
 * @param {string} type
 * @param {string} text
 */
export function download(name, type, text) {
  const url = URL.createObjectURL(new Blob([text], { type }));
  element("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
