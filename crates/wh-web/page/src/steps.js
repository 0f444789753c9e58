// Steps through the moves of a minimization, to the flows that prove its end minimal.

import { announce, element, fact, hint } from "./dom.js";
import { quick } from "./engine.js";
import { listing, picture } from "./sharing.js";
import { Stepper } from "./stepper.js";
import { block, clipped, counted, inline, mapList, numeral, spell } from "./words.js";

/**
 * @param {Input} input
 * @param {Spelled[]} generators
 * @param {number} moves how many there are
 */
export function stepsOfMinimization(input, generators, moves) {
  const exact = Boolean(input.flags.exact);
  const choice = element("select", { id: "flow-generator" });
  const chooser = element("label", { class: "row" }, "Show the flow of the generator", choice);
  let isFirstShown = false;
  const stepper = new Stepper(moves, "Moves made", async (number) => {
    chooser.hidden = number < moves || generators.length === 0;
    if (!chooser.hidden && choice.length === 0) {
      choice.append(...generators.map((name) => element("option", {}, clipped(spell(name), 40))));
    }
    /** @type {Step} */
    const step = await quick.send({
      request: "step",
      input,
      exact,
      number,
      generator: Math.max(choice.selectedIndex, 0),
    });
    const position = `${numeral(number)} of ${counted(moves, "move")} made`;
    if (isFirstShown) {
      announce(`${position}, length ${step.length}.`);
    }
    isFirstShown = true;
    const facts = element("dl", {}, ...fact("Step", position));
    facts.append(...fact("Now", block([step.words], "step-words"), hint(`length ${numeral(step.length)}`)));
    if (step.move) {
      facts.append(...aboutMove(step.move, generators, step.svg !== undefined), ...aboutSubstitution(step.move, exact));
    } else if (step.flow) {
      facts.append(...aboutFlow(step.flow));
    }
    return [besideItsGraph(facts, step, number)];
  });
  choice.addEventListener("change", () => stepper.goTo(stepper.number));
  return element("div", {}, aboutGraph(exact), stepper.controls, chooser, stepper.view);
}

/**
 * @param {HTMLElement} facts
 * @param {Step} step
 * @param {number} number
 */
function besideItsGraph(facts, step, number) {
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
  return element("div", { class: "beside" }, text, ...drawing);
}

/**
 * What a calculation by hand gives, and why the next step may look different.
 * @param {NonNullable<Step["move"]>} move
 * @param {boolean} isExact
 */
function aboutSubstitution({ substituted }, isExact) {
  const asCircle = hint(
    "The next step has the same word as a circle. Letters that cancel between its end and its start are taken off, and ",
    "it may start at another letter.",
  );
  return fact("Substituting gives", block([substituted], "substituted"), ...(isExact ? [] : [asCircle]));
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
    "A Whitehead move (S, m) has a set S of letters and a multiplier m. S holds m, but not m⁻¹. The move fixes m, and ",
    "puts m after every other letter of S, and so m⁻¹ before that letter’s inverse.",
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
    "A flow sends along each edge at most its weight, and at every other letter as much leaves as arrives. " +
    "So the edges that leave any set with just one of the two " +
    "letters weigh at least the degree, and no Whitehead move that multiplies by either shortens anything. " +
    "Every generator has such a flow, so by Whitehead’s theorem no automorphism does.";
  return fact("Proof", element("p", {}, ...found), hint(meaning));
}
