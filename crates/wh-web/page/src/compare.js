// The tab Compare.

import { announce, card, element, fact, hint, verdictLine } from "./dom.js";
import { slow } from "./engine.js";
import { awaited, readAndWarn } from "./remarks.js";
import { sharing } from "./sharing.js";
import { clipped, mapList, readAs } from "./words.js";

/** @import { Question } from "./view.js" */

/** @param {Question} question */
export async function showComparison({ input: given, fields, results, link }) {
  const input = { ...given, is_relators: Boolean(given.flags.as_relators) };
  const [first, second] = await readAndWarn(input, fields, results);
  const readings = element("dl", {}, ...fact("First", ...readAs(first)), ...fact("Second", ...readAs(second)));
  results.append(
    card(
      "Answer",
      "left",
      awaited(() => comparison(input, first.count, link)),
    ),
    card("Read as", "right", readings),
  );
}

/**
 * @param {Input} input
 * @param {number} count the number of words in the first
 * @param {string | undefined} link
 */
async function comparison(input, count, link) {
  /** @type {EquivalentRecord} */
  const { equivalent, generators, images, reason, partners, no_witness: whyNone } = await slow.ask("equivalent", input);
  const verdict = equivalent ? "Equivalent" : "Not equivalent";
  announce(verdict);
  const headline = verdictLine(verdict, equivalent);
  if (!equivalent) {
    const advice = [];
    if (input.flags.as_relators) {
      advice.push(hint("The two groups may be isomorphic all the same."));
    } else if (!input.flags.exact) {
      advice.push(awaited(() => pointerToRelators(input)));
    }
    return [
      headline,
      element("p", {}, `The reason: ${reason}.`),
      ...advice,
      sharing("equivalent", input, {}, { link }),
    ];
  }
  if (!images) {
    return [
      headline,
      hint(`There is no automorphism to show: ${whyNone}.`),
      sharing("equivalent", input, {}, { link }),
    ];
  }
  const inverses = input.flags.up_to_inverse && !partners ? " or its inverse" : "";
  const target = partners ? "the second’s relators" : `the second${inverses}`;
  const sense = count > 1 && !input.flags.exact ? ", up to conjugating each word" : "";
  return [
    headline,
    hint(`This automorphism takes the first to ${target}${sense}.`),
    mapList(generators, images),
    ...(partners ? [partnerList(partners)] : []),
    sharing("equivalent", input, { automorphism: "images" }, { link }),
  ];
}

/**
 * Advice for a no, unless the words differ as sets of relators too.
 * @param {Input} input
 */
async function pointerToRelators(input) {
  /** @type {Promise<EquivalentRecord>} */
  const asRelators = slow.ask("equivalent", input, { as_relators: true });
  const mayBeYes = await asRelators.then(({ equivalent }) => equivalent).catch(() => true);
  return mayBeYes
    ? [hint("The words were compared in their order and direction. To free those, tick “As relators”.")]
    : [];
}

/** @param {number[]} partners for each relator, the place of its partner, which is negative for the inverse */
function partnerList(partners) {
  const pairs = partners.map((place, own) => `${own + 1} to ${place < 0 ? "the inverse of " : ""}${Math.abs(place)}`);
  return element("p", { id: "partners" }, `By their places, the relators go: ${clipped(pairs.join(", "), 600)}.`);
}
