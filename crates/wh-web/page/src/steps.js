// Steps through the moves of a minimization, to the flows that prove its end minimal.

import { announce, button, element, fact, hint } from "./dom.js";
import { quick } from "./engine.js";
import { failure } from "./remarks.js";
import { listing, picture } from "./sharing.js";
import { block, clipped, counted, inline, mapList, numeral, spell } from "./words.js";

export class Stepper {
  #input;
  #generators;
  #last;
  #isFetching = false;
  #slider;
  /** @type {HTMLElement[]} */
  #backward;
  /** @type {HTMLElement[]} */
  #forward;
  #choice = element("select", { id: "flow-generator" });
  #chooser = element("label", { class: "row" }, "Show the flow of the generator", this.#choice);
  #view = element("div", { id: "step" });

  /**
   * @param {Input} input
   * @param {Spelled[]} generators
   * @param {number} moves how many there are
   */
  constructor(input, generators, moves) {
    this.#input = input;
    this.#generators = generators;
    this.#last = moves;
    this.#slider = element("input", { type: "range", max: String(moves), value: "0", "aria-label": "Moves made" });
    this.#backward = [button("First", () => this.#goTo(0)), button("Back", () => this.#goTo(this.#number - 1))];
    this.#forward = [button("Next", () => this.#goTo(this.#number + 1)), button("Last", () => this.#goTo(moves))];
    this.#slider.addEventListener("input", () => this.#goTo(this.#number));
    this.#choice.addEventListener("change", () => this.#goTo(this.#number));
    const controls = element("div", { class: "row stepper" }, ...this.#backward, this.#slider, ...this.#forward);
    controls.hidden = moves === 0;
    this.element = element("div", {}, aboutGraph(Boolean(input.flags.exact)), controls, this.#chooser, this.#view);
    this.#goTo(0);
  }

  get #number() {
    return this.#slider.valueAsNumber;
  }

  get #wanted() {
    return { number: this.#number, generator: Math.max(this.#choice.selectedIndex, 0) };
  }

  /** @param {number} number the slider keeps it within the range */
  #goTo(number) {
    this.#slider.valueAsNumber = number;
    // A disabled button would lose the keyboard's focus.
    this.#backward.forEach((each) => each.setAttribute("aria-disabled", String(this.#number === 0)));
    this.#forward.forEach((each) => each.setAttribute("aria-disabled", String(this.#number === this.#last)));
    this.#chooser.hidden = this.#number < this.#last || this.#generators.length === 0;
    if (!this.#chooser.hidden && this.#choice.length === 0) {
      this.#choice.append(...this.#generators.map((name) => element("option", {}, clipped(spell(name), 40))));
    }
    if (!this.#isFetching) {
      this.#catchUp();
    }
  }

  /** Shows the step that is wanted. Those that the user passes in the meantime are never worked out. */
  async #catchUp() {
    this.#isFetching = true;
    this.#view.setAttribute("aria-busy", "true");
    try {
      const exact = Boolean(this.#input.flags.exact);
      let asked;
      do {
        asked = this.#wanted;
        this.#show(await quick.send({ request: "step", input: this.#input, exact, ...asked }), asked.number);
      } while (asked.number !== this.#wanted.number || asked.generator !== this.#wanted.generator);
    } catch (error) {
      this.#view.replaceChildren(failure(error));
    }
    this.#view.removeAttribute("aria-busy");
    this.#isFetching = false;
  }

  /**
   * @param {Step} step
   * @param {number} number
   */
  #show(step, number) {
    const position = `${numeral(number)} of ${counted(this.#last, "move")} made`;
    const facts = element("dl", {}, ...fact("Step", position));
    facts.append(...fact("Now", block([step.words], "step-words"), hint(`length ${numeral(step.length)}`)));
    if (step.move) {
      facts.append(...aboutMove(step.move, this.#generators, step.svg !== undefined));
    } else if (step.flow) {
      facts.append(...aboutFlow(step.flow));
    }
    const text = element("div", {}, facts);
    if (step.edges) {
      text.append(listing("The edges and their weights", edgeLines(step.edges, "–")));
    }
    if (step.flow?.edges) {
      text.append(listing("The flow", edgeLines(step.flow.edges, "→")));
    }
    const description = `The Whitehead graph, with ${step.move ? "the cut of the next move" : "the flow"}`;
    const drawing = step.svg ? [picture(step.svg, description, `step-${number}.svg`)] : [];
    if (!step.svg) {
      text.append(hint("The graph is too large to draw."));
    }
    if (this.#view.hasChildNodes()) {
      announce(`${position}, length ${step.length}.`);
    }
    this.#view.replaceChildren(element("div", { class: "beside" }, text, ...drawing));
  }
}

/** @param {boolean} isExact */
function aboutGraph(isExact) {
  return hint(
    "The Whitehead graph has a vertex for each letter, and an edge from x to y⁻¹ wherever y follows x",
    isExact
      ? ". The start and the end of each word are joined to one more vertex, ∗."
      : ", with each word read as a circle.",
    " An edge’s weight counts those places, and a letter’s degree is the weight of all its edges.",
  );
}

/**
 * @param {Edge[]} edges
 * @param {string} dash
 */
function edgeLines(edges, dash) {
  return edges.map(({ from, to, weight }) => `${spell(from)} ${dash} ${spell(to)}: ${weight}`);
}

/**
 * @param {NonNullable<Step["move"]>} move
 * @param {Spelled[]} generators
 * @param {boolean} isDrawn whether there is a picture to point to
 */
function aboutMove({ text, multiplier, power, cut, degree, images }, generators, isDrawn) {
  const meaning = hint(
    "A Whitehead move (S, m) has a set S of letters and a multiplier m in it. It fixes m, and puts m after every other ",
    "letter of S, and so m⁻¹ before that letter’s inverse.",
  );
  const times = power === 1 ? [] : [hint(`made ${numeral(power)} times in a row`)];
  const why = [
    aboutCut(cut, isDrawn),
    " The multiplier ",
    inline([multiplier]),
    ` has degree ${numeral(degree)}. Made once, the move changes the length by the difference.`,
  ];
  return [
    ...fact("Next move", block([text]), meaning),
    ...fact("It sends", mapList(generators, images), ...times),
    ...fact("Cut", ...why),
  ];
}

/**
 * @param {number} cut
 * @param {boolean} isDrawn whether there is a picture to point to
 */
function aboutCut(cut, isDrawn) {
  if (!isDrawn) {
    return cut === 0 ? "No edge leaves the set." : `The edges that leave the set weigh ${numeral(cut)}.`;
  }
  const set = "the set, which is filled in the picture";
  return cut === 0 ? `No edge leaves ${set}.` : `The dashed edges that leave ${set}, weigh ${numeral(cut)}.`;
}

/** @param {NonNullable<Step["flow"]>} flow */
function aboutFlow({ from, to, value, degree }) {
  const found = [
    `A flow of ${numeral(value)} goes from `,
    inline([from]),
    " to ",
    inline([to]),
    `, and the degree is ${numeral(degree)}.`,
  ];
  const meaning =
    "A flow sends along each edge at most its weight. So the edges that leave any set with just one of the two " +
    "letters weigh at least the degree, and no Whitehead move that multiplies by either shortens anything. " +
    "Every generator has such a flow, so by Whitehead’s theorem no automorphism does.";
  return fact("Proof", element("p", {}, ...found), hint(meaning));
}
