// Buttons and a slider that go through the steps of an answer, one at a time.

import { button, element } from "./dom.js";
import { failure } from "./remarks.js";

export class Stepper {
  #last;
  #stepAt;
  /** Whether a step is being worked out, and whether another has been asked for in the meantime. */
  #isFetching = false;
  #isBehind = false;
  #slider;
  /** @type {HTMLElement[]} */
  #backward;
  /** @type {HTMLElement[]} */
  #forward;
  view = element("div", { id: "step" });

  /**
   * @param {number} last the number of the last step
   * @param {string} label the slider's
   * @param {(number: number) => Promise<Content[]>} stepAt
   */
  constructor(last, label, stepAt) {
    this.#last = last;
    this.#stepAt = stepAt;
    this.#slider = element("input", { type: "range", max: String(last), value: "0", "aria-label": label });
    this.#backward = [button("First", () => this.goTo(0)), button("Back", () => this.goTo(this.number - 1))];
    this.#forward = [button("Next", () => this.goTo(this.number + 1)), button("Last", () => this.goTo(last))];
    this.#slider.addEventListener("input", () => this.goTo(this.number));
    this.controls = element("div", { class: "row stepper" }, ...this.#backward, this.#slider, ...this.#forward);
    this.controls.hidden = last === 0;
    this.goTo(0);
  }

  get number() {
    return this.#slider.valueAsNumber;
  }

  /** @param {number} number the slider keeps it within the range */
  goTo(number) {
    this.#slider.valueAsNumber = number;
    // A disabled button would lose the keyboard's focus.
    this.#backward.forEach((each) => each.setAttribute("aria-disabled", String(this.number === 0)));
    this.#forward.forEach((each) => each.setAttribute("aria-disabled", String(this.number === this.#last)));
    this.#isBehind = true;
    if (!this.#isFetching) {
      this.#catchUp();
    }
  }

  /** Shows the step that is wanted. Those that the user passes in the meantime are never worked out. */
  async #catchUp() {
    this.#isFetching = true;
    this.view.setAttribute("aria-busy", "true");
    try {
      while (this.#isBehind) {
        this.#isBehind = false;
        this.view.replaceChildren(...(await this.#stepAt(this.number)));
      }
    } catch (error) {
      this.view.replaceChildren(failure(error));
    }
    this.view.removeAttribute("aria-busy");
    this.#isFetching = false;
  }
}
