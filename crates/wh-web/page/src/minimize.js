// The tab Minimize.

import { announce, card, element, fact, hint } from "./dom.js";
import { quick, slow } from "./engine.js";
import { awaited, readAndWarn } from "./remarks.js";
import { sharing } from "./sharing.js";
import { stepsOfMinimization } from "./steps.js";
import { block, clipped, counted, inline, mapList, numeral, readAs } from "./words.js";

/** @import { Question } from "./view.js" */

/** @param {Question} question */
export async function showMinimization({ input, fields, results, link }) {
  const [reading] = await readAndWarn(input, fields, results);
  /** @type {[string, MinimizeRecord]} */
  const [minimal, record] = await Promise.all([quick.ask("minimize", input, {}, "text"), quick.ask("minimize", input)]);

  const form = block([minimal], "minimal-form");
  form.classList.add("chief");
  const length = element("strong", { id: "minimal-length" }, String(record.length));
  const answer = element("dl", {}, ...fact("Read as", ...readAs(reading)), ...fact("Minimal form", form));
  answer.append(...fact("Length", length, ...change(reading, record)));
  const orbit = element(
    "div",
    {},
    awaited(() => (input.flags.exact && reading.count > 1 ? aboutExactOrbit(input) : aboutOrbit(input, reading))),
  );
  const stepper = stepsOfMinimization(input, reading.generators, record.reductions);
  answer.append(
    ...fact(
      "Automorphism",
      awaited(() => automorphism(input, reading)),
    ),
  );

  const parts = { form: "minimal", automorphism: "images" };
  results.append(
    card("Answer", "left", answer, sharing("minimize", input, parts, { link, hasCertificate: true })),
    card("Its orbit", "right", orbit),
    card(record.reductions === 0 ? "Why it is minimal" : "The moves", "wide", stepper),
  );
  announce(`The minimal length is ${record.length}.${reading.warnings.length > 0 ? " There is a warning." : ""}`);
}

/**
 * How the length has come about.
 * @param {Reading} reading
 * @param {MinimizeRecord} record
 */
function change({ length: given, count }, { input_length: reduced, reductions }) {
  const byMoves = `from ${numeral(reduced)} in ${counted(reductions, "move")}`;
  if (reduced === given) {
    return [`, ${reductions === 0 ? "as it was" : byMoves}`];
  }
  const subject = count === 1 ? "The word was" : "The words were";
  const note = hint(
    `${subject} cyclically reduced, from ${numeral(given)} to ${counted(reduced, "letter")}: `,
    "letters that cancel between the end and the start were taken off.",
  );
  return [`, ${reductions === 0 ? "with no move" : byMoves}`, note];
}

/**
 * @param {Input} input
 * @param {Reading} reading
 */
async function automorphism(input, { generators, count }) {
  /** @type {MinimizeRecord} */
  const { images } = await quick.ask("minimize", input, { images: true });
  const caution = hint("It takes each word to a conjugate of its minimal one. To forbid that, tick “Exact tuple”.");
  const beyondTheMoves = hint(
    "It is the product of the moves below, and then a conjugation that makes up for their turning and reducing the word. ",
    "So a move x ↦ yx may show here as x ↦ xy.",
  );
  return input.flags.exact
    ? [mapList(generators, images)]
    : [mapList(generators, images), count > 1 ? caution : beyondTheMoves];
}

/**
 * @param {Input} input
 * @param {Reading} reading
 */
async function aboutOrbit(input, { count }) {
  /** @type {InfoRecord} */
  const info = await quick.ask("info", input, { basis: false });
  /** @type {(numbers: number[]) => string} */
  const list = (numbers) => clipped(numbers.join(", "), 200) || "none";
  const facts = element("dl", { id: "orbit" });
  facts.append(
    ...fact(
      "Primitive",
      info.primitive ? "yes" : "no",
      hint(
        count === 1
          ? "A word is primitive if it is part of a basis."
          : "That is, conjugates of the words are part of a basis.",
      ),
    ),
    ...fact(
      count === 1 ? "Power of its root" : "Powers of the roots",
      list(info.powers),
      hint("The root is the shortest word of which a word is a power."),
    ),
    ...fact(
      "Free factors’ ranks",
      list(info.factor_ranks),
      hint("The group splits into the smallest free factors such that a conjugate of each word lies in one."),
    ),
    ...fact("Fills the group", info.fills ? "yes" : "no", hint("It fills if that splitting has only the whole group.")),
  );
  if (count === 1) {
    facts.append(
      ...fact(
        "Primitivity rank",
        awaited(() => primitivityRank(input)),
      ),
    );
  }
  return [facts];
}

/** @param {Input} input */
async function aboutExactOrbit(input) {
  /** @type {{ primitive: boolean }} */
  const { primitive } = await quick.ask("primitive", input, { basis: false });
  const meaning = hint("An exact tuple is primitive if its words, as they stand, are part of a basis.");
  return [element("dl", { id: "orbit" }, ...fact("Primitive", primitive ? "yes" : "no", meaning))];
}

/** @param {Input} input */
async function primitivityRank(input) {
  /** @type {PrimitivityRankRecord} */
  const { primitivity_rank: rank, basis, rewritten } = await slow.ask("primitivity-rank", input, { all: false });
  const number = element("span", { id: "primitivity-rank" }, String(rank ?? "∞"));
  const meaning = hint(
    "This is the least rank of a subgroup in which the word lies and is not primitive. Such a subgroup is called critical.",
  );
  return basis?.length
    ? [
        number,
        meaning,
        hint("The word is ", inline([rewritten]), " in the basis ", inline(basis), " of a critical subgroup."),
      ]
    : [number, meaning];
}
