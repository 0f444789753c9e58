// The fields that users write in. A browser freezes on a huge text in a field, so such a text is held beside it.

import { button, hint } from "./dom.js";
import { numeral } from "./words.js";

const MOST_IN_A_FIELD = 20_000;

/** The most characters in a text, and bytes in a file. */
export const MOST_TEXT = 30_000_000;

export class Field {
  /** @type {string | undefined} */
  #held;
  #notice = hint();

  /** @param {HTMLTextAreaElement} area */
  constructor(area) {
    this.area = area;
    area.after(this.#notice);
    area.spellcheck = false;
    area.autocapitalize = "off";
    area.setAttribute("autocorrect", "off");
    this.#notice.hidden = true;
    area.addEventListener("paste", (event) => this.#intercept(event, event.clipboardData?.getData("text")));
    area.addEventListener("beforeinput", (event) => this.#intercept(event, event.data));
    area.addEventListener("input", () => area.value.length > MOST_IN_A_FIELD && (this.text = area.value));
    area.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
        event.preventDefault();
        area.form?.requestSubmit();
      }
    });
  }

  get text() {
    return this.#held ?? this.area.value;
  }

  set text(text) {
    const isHuge = text.length > MOST_IN_A_FIELD;
    this.#held = isHuge ? text : undefined;
    this.area.value = isHuge ? `${text.slice(0, 200)}…` : text;
    this.area.readOnly = isHuge;
    this.#notice.hidden = !isHuge;
    const clear = button("Clear", () => {
      this.#edit("");
      this.area.focus();
    });
    this.#notice.replaceChildren(
      `All ${numeral(text.length)} characters are read, but that is too many to edit. `,
      clear,
    );
  }

  /**
   * Selects a character. Lines and columns count from 1, and a column is a code point.
   * @param {number} line
   * @param {number} column
   */
  select(line, column) {
    const lines = this.area.value.split("\n");
    const before = [...lines.slice(0, line - 1), [...(lines[line - 1] ?? "")].slice(0, column - 1).join("")];
    const start = before.join("\n").length;
    this.area.focus();
    this.area.setSelectionRange(start, start + 1);
  }

  /**
   * @param {Event} event
   * @param {string | null | undefined} inserted
   */
  #intercept(event, inserted) {
    if (inserted && inserted.length > MOST_IN_A_FIELD) {
      event.preventDefault();
      const { value, selectionStart, selectionEnd, readOnly } = this.area;
      this.#edit(readOnly ? inserted : value.slice(0, selectionStart) + inserted + value.slice(selectionEnd));
    }
  }

  /** @param {string} text what the user has put into the field by other means than typing */
  #edit(text) {
    this.text = text;
    this.area.dispatchEvent(new Event("input", { bubbles: true }));
  }
}
