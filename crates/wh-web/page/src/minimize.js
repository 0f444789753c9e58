// The tab Minimize.

import { announce, card, element, fact, hint } from "./dom.js";
import { quick, slow } from "./engine.js";
import { awaited, readAndWarn } from "./remarks.js";
import { sharing } from "./sharing.js";
import { Stepper } from "./steps.js";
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
  const way =
    record.reductions === 0
      ? "as it was"
      : `from ${numeral(record.input_length)} in ${counted(record.reductions, "move")}`;
  const answer = element("dl", {}, ...fact("Read as", ...readAs(reading)), ...fact("Minimal form", form));
  answer.append(...fact("Length", length, `, ${way}`));
  const orbit = element(
    "div",
    {},
    awaited(() => aboutOrbit(input, reading)),
  );
  const stepper = new Stepper(input, reading.generators, record.reductions);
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
    card(record.reductions === 0 ? "Why it is minimal" : "The moves", "wide", stepper.element),
  );
  announce(`The minimal length is ${record.length}.${reading.warnings.length > 0 ? " There is a warning." : ""}`);
}

/**
 * @param {Input} input
 * @param {Reading} reading
 */
async function automorphism(input, { generators, count }) {
  /** @type {MinimizeRecord} */
  const { images } = await quick.ask("minimize", input, { images: true });
  const caution = hint("It takes each word to a conjugate of its minimal one. For bases, see the tab Subgroup.");
  return count > 1 ? [mapList(generators, images), caution] : [mapList(generators, images)];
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
    ...fact("Primitive", info.primitive ? `yes${count > 1 ? ", up to conjugating each word" : ""}` : "no"),
    ...fact(count === 1 ? "Power of its root" : "Powers of the roots", list(info.powers)),
    ...fact("Free factors’ ranks", list(info.factor_ranks)),
    ...fact("Fills the group", info.fills ? "yes" : "no"),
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
async function primitivityRank(input) {
  /** @type {PrimitivityRankRecord} */
  const { primitivity_rank: rank, basis, rewritten } = await slow.ask("primitivity-rank", input, { all: false });
  const number = element("span", { id: "primitivity-rank" }, String(rank ?? "∞"));
  return basis?.length
    ? [number, hint("It is ", inline([rewritten]), " in the basis ", inline(basis), " of a critical subgroup.")]
    : [number];
}
