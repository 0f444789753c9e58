// One tab: its form, and the answers under it. An answer on the screen always belongs to the fields on the screen.

import { byId, element, hint } from "./dom.js";
import { Refusal, stopWork } from "./engine.js";
import { Field, MOST_TEXT } from "./fields.js";
import { writeLink } from "./link.js";
import { fillOptions, optionNames, optionValues, readingOptions, wholeNumber } from "./options.js";
import { failure, warning } from "./remarks.js";
import { clipped, numeral } from "./words.js";

/**
 * @typedef {object} Question
 * @property {Input} input
 * @property {Field[]} fields
 * @property {HTMLElement} results where its answers go
 * @property {string | undefined} link
 */

/** An answer counts as seen if this many pixels of it are on the screen. */
const LEAST_SHOWN = 220;

export class View {
  #answer;
  #switches;
  #numbers;
  /** @type {[string, string][] | undefined} the values of the question that the results answer, if they do */
  #asked;
  /** Each question gets a new one, so that the late answers of an old one are not seen. */
  #results = element("div", { id: "results" });

  /**
   * @param {string} name the form's id
   * @param {(question: Question) => Promise<void>} answer
   */
  constructor(name, answer) {
    this.name = name;
    this.form = byId(name, HTMLFormElement);
    this.tab = byId(`${name}-tab`, HTMLButtonElement);
    this.fields = [...this.form.querySelectorAll("textarea")].map((area) => new Field(area));
    this.#switches = [...this.form.querySelectorAll("input")].filter((input) => input.type === "checkbox");
    this.#numbers = [...this.form.querySelectorAll("input")].filter((input) => input.type === "text");
    this.#answer = answer;
    this.form.addEventListener("input", ({ target }) => {
      if (target instanceof HTMLTextAreaElement) {
        this.#forgetAnswer();
      } else {
        this.catchUp("replace");
      }
    });
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#askAndReveal();
    });
  }

  /** @param {boolean} isShown */
  show(isShown) {
    this.form.hidden = !isShown;
    this.tab.setAttribute("aria-selected", String(isShown));
    this.tab.tabIndex = isShown ? 0 : -1;
    if (isShown) {
      byId("results", HTMLElement).replaceWith(this.#results);
      byId("options-box", HTMLElement).hidden = this.name === "certificate";
    }
  }

  /**
   * Fills the form and the options from a link, and answers if that holds a problem.
   * @param {URLSearchParams} values
   */
  follow(values) {
    this.fields.forEach((field) => (field.text = values.get(field.area.name) ?? ""));
    for (const input of this.#switches) {
      input.checked = ["1", "true"].includes(values.get(input.name) ?? String(input.defaultChecked));
    }
    this.#numbers.forEach((input) => (input.value = values.get(input.name) ?? ""));
    try {
      fillOptions(values);
    } catch (error) {
      this.refuse(error);
      return;
    }
    if (values.has("problem")) {
      this.#askAndReveal(location.href);
      this.#warnOfUnused(values);
    } else {
      this.#clear();
    }
  }

  /** @param {URLSearchParams} values those of a link, some of which may belong to another tab */
  #warnOfUnused(values) {
    const controls = [...this.fields.map((field) => field.area), ...this.#switches, ...this.#numbers];
    const known = ["view", ...optionNames, ...controls.map((control) => control.name)];
    const unused = [...values.keys()].filter((name) => !known.includes(name));
    if (unused.length > 0) {
      this.#results.prepend(warning(`this tab has no use for the link’s “${clipped(unused.join("”, “"), 100)}”`));
    }
  }

  /**
   * Answers, and scrolls to the answer if the screen is too small to show it under the form.
   * @param {string} [link]
   */
  async #askAndReveal(link) {
    const answering = this.ask(link);
    const results = this.#results;
    await answering;
    if (results.isConnected && results.getBoundingClientRect().top + LEAST_SHOWN > innerHeight) {
      results.scrollIntoView({ block: "nearest" });
    }
  }

  /**
   * Brings the address up to date, and asks again if a setting has changed since the answer.
   * @param {"push" | "replace"} how
   */
  catchUp(how) {
    const values = this.#values();
    const link = writeLink(values, how);
    const [now, then] = [values.flat(), this.#asked?.flat()];
    if (then && (then.length !== now.length || then.some((value, place) => value !== now[place]))) {
      this.ask(link);
    }
  }

  #forgetAnswer() {
    if (this.#asked) {
      this.#clear().append(hint("The text has changed. Enter asks again."));
    }
  }

  /** @param {string} [link] the one that the question came from */
  async ask(link = writeLink(this.#values())) {
    const results = this.#clear();
    this.#asked = this.#values();
    results.setAttribute("aria-busy", "true");
    try {
      await this.#answer({ input: this.#input(), fields: this.fields, results, link });
    } catch (error) {
      results.append(failure(error, this.fields));
    }
    results.removeAttribute("aria-busy");
  }

  /** @param {unknown} error why the question cannot be put */
  refuse(error) {
    this.#clear().append(failure(error));
    this.#asked = this.#values();
  }

  #clear() {
    stopWork();
    this.#asked = undefined;
    this.fields.forEach((field) => field.area.removeAttribute("aria-invalid"));
    this.#results = element("div", { id: "results" });
    this.show(true);
    return this.#results;
  }

  /** @returns {Input} */
  #input() {
    const texts = this.fields.map((field) => field.text);
    if (texts.some((text) => text.length > MOST_TEXT)) {
      throw new Refusal({ message: `the page reads at most ${numeral(MOST_TEXT)} characters: use the wh command` });
    }
    const input = { texts, ...readingOptions() };
    this.#switches.forEach(({ name, checked }) => (input.flags[name] = checked));
    for (const { name, value } of this.#numbers) {
      input.flags[name] = wholeNumber(value.trim() || undefined, "the limit");
    }
    return input;
  }

  /** What a link to the question holds. */
  #values() {
    /** @type {[string, string][]} */
    const values = this.name === "minimize" ? [] : [["view", this.name]];
    this.fields.forEach((field) => values.push([field.area.name, field.text]));
    for (const { name, checked } of this.#switches.filter((input) => input.checked !== input.defaultChecked)) {
      values.push([name, checked ? "1" : "0"]);
    }
    this.#numbers.forEach(({ name, value }) => values.push([name, value.trim()]));
    return [...values, ...optionValues()].filter(([, value]) => value !== "");
  }
}
