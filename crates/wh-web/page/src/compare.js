// The tab Compare.

import { announce, card, element, fact, hint } from "./dom.js";
import { slow } from "./engine.js";
import { awaited, readAndWarn } from "./remarks.js";
import { sharing } from "./sharing.js";
import { mapList, readAs } from "./words.js";

/** @import { Question } from "./view.js" */

/** @param {Question} question */
export async function showComparison({ input, fields, results, link }) {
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
  const { equivalent, generators, images, reason } = await slow.ask("equivalent", input);
  const verdict = equivalent ? "Equivalent" : "Not equivalent";
  announce(verdict);
  const headline = element("p", { id: "verdict", class: `chief ${equivalent ? "yes" : "no"}` }, verdict);
  if (!equivalent) {
    return [headline, element("p", {}, `The reason: ${reason}.`), sharing("equivalent", input, {}, { link })];
  }
  const target = input.flags.up_to_inverse ? "the second or its inverse" : "the second";
  const sense = count > 1 && !input.flags.exact ? ", up to conjugating each word" : "";
  return [
    headline,
    hint(`This automorphism takes the first to ${target}${sense}.`),
    mapList(generators, images),
    sharing("equivalent", input, { automorphism: "images" }, { link }),
  ];
}
