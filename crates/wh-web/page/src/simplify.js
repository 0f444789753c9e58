// The tab Simplify.

import { announce, card, element, fact, hint, verdictLine } from "./dom.js";
import { slow } from "./engine.js";
import { optionValues } from "./options.js";
import { awaited, readAndWarn } from "./remarks.js";
import { sharing } from "./sharing.js";
import { Stepper } from "./stepper.js";
import { block, clipped, code, counted, inline, mapList, numeral, readAs, spell } from "./words.js";

/** @import { Question } from "./view.js" */

/** The budget of `wh simplify --multiply`, which holds unless another is chosen under Options. */
const SIMPLIFY_BUDGET = 100_000;

const MOST_RELATORS = 100;

/** @param {Question} question */
export async function showSimplification({ input: given, fields, results, link }) {
  const budget = optionValues().some(([name]) => name === "budget") ? given.budget : SIMPLIFY_BUDGET;
  const input = { ...given, budget, is_relators: true };
  const [reading] = await readAndWarn(input, fields, results);
  /** @type {SimplifyRecord} */
  const { generators, length, primitive_left: isPrimitiveLeft, text } = await askAboutSimplification(input, "answer");

  const count = element("strong", { id: "generators-left" }, String(generators.length));
  const facts = element(
    "dl",
    {},
    ...fact("Read as", ...readAs(reading)),
    ...fact("Presentation", block([text], "simplified")),
  );
  facts.append(...fact("Generators", count, `, from ${numeral(reading.generators.length)}`));
  facts.append(...fact("Letters", `${numeral(length)}, from ${numeral(reading.length)}`));
  const headline = generators.length === 0 ? [verdictLine("The group is trivial", true)] : [];
  const limit = isPrimitiveLeft
    ? [hint("A primitive relator is left. A higher limit on letters may take away a generator.")]
    : [];
  announce(generators.length === 0 ? "The group is trivial." : `${counted(generators.length, "generator")} left.`);

  /** @type {Record<string, (to: string) => Promise<string>>} */
  const texts = { presentation: (to) => askAboutSimplification(input, { copy: to }) };
  results.append(
    card(
      "Answer",
      "left",
      ...headline,
      facts,
      ...limit,
      sharing("simplify", input, {}, { link, texts, hasCertificate: true }),
    ),
    card(
      "The isomorphism",
      "right",
      awaited(() => isomorphism(input)),
    ),
    card(
      "The steps",
      "wide",
      awaited(() => stepsOfSimplification(input)),
    ),
  );
}

/**
 * @template T
 * @param {Input} input
 * @param {object | string} part as in `simplify.rs`
 * @returns {Promise<T>}
 */
function askAboutSimplification(input, part) {
  return slow.send({ request: "simplify", input, flags: input.flags, part });
}

/** @param {Input} input */
async function isomorphism(input) {
  /** @type {SimplifyRecord} */
  const record = await slow.ask("simplify", input, { images: true });
  const { input_generators: old, generators, images, preimages, no_witness: whyNone } = record;
  if (!images || !preimages) {
    return [hint(`It is not shown: ${whyNone}.`)];
  }
  const back = generators.length > 0 ? [hint("The new generators, in the old:"), mapList(generators, preimages)] : [];
  return [hint("The old generators, in the new:"), mapList(old, images), ...back];
}

/** @param {Input} input */
async function stepsOfSimplification(input) {
  /** @type {SimplifyStep} */
  const { count } = await askAboutSimplification(input, { step: 0 });
  const stepper = new Stepper(count, "Steps taken", async (number) => {
    /** @type {SimplifyStep} */
    const { generators, relators, next, images } = await askAboutSimplification(input, { step: number });
    const items = relators.slice(0, MOST_RELATORS).map((word) => element("li", {}, code(clipped(spell(word), 400))));
    const list = items.length > 0 ? element("ol", { class: "relators", id: "step-relators" }, ...items) : "none";
    const more = relators.length > items.length ? [hint(`and ${numeral(relators.length - items.length)} more`)] : [];
    const facts = element(
      "dl",
      { class: "copied" },
      ...fact("Step", `${numeral(number)} of ${counted(count, "step")} taken`),
    );
    facts.append(...fact("Generators left", block(generators)), ...fact("Relators", list, ...more));
    if (next) {
      facts.append(...fact("Next step", ...aboutStep(next), ...(images ? [mapList(generators, images)] : [])));
    }
    return [facts];
  });
  return [hint("Each step keeps the group."), stepper.controls, stepper.view];
}

/**
 * @param {NonNullable<SimplifyStep["next"]>} step
 * @returns {Content[]}
 */
function aboutStep({ invert, conjugate, multiply, eliminate, drop, by = 0 }) {
  if (invert !== undefined) {
    return [`Invert relator ${invert}.`];
  }
  if (conjugate !== undefined) {
    return [`Conjugate relator ${conjugate} by w = `, inline([by]), ", so that r becomes w⁻¹rw."];
  }
  if (multiply !== undefined) {
    return [
      `Multiply relator ${multiply} by ${Number(by) < 0 ? "the inverse of " : ""}relator ${Math.abs(Number(by))}.`,
    ];
  }
  if (eliminate !== undefined) {
    return [
      `Solve relator ${by} for `,
      inline([eliminate]),
      ", which occurs just once in it, and substitute that into the others.",
    ];
  }
  if (drop !== undefined) {
    return [`Drop relator ${drop}, which is the identity.`];
  }
  return ["Change the basis by this Whitehead move, and reduce the relators cyclically."];
}
