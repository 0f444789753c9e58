// The tab Map.

import { announce, card, element, fact, hint, verdictLine } from "./dom.js";
import { quick, slow } from "./engine.js";
import { awaited, warningsOf } from "./remarks.js";
import { sharing } from "./sharing.js";
import { block, inline, mapList, numeral } from "./words.js";

/** @import { Question } from "./view.js" */

/** @param {Question} question */
export async function showMap(question) {
  const { input, fields, results } = question;
  const [answer, readAs] = await (input.flags.between ? betweenTwoGroups(question) : ofOneGroup(question));
  const facts = element("dl", {}, ...fact("Read as", ...readAs));
  if (input.texts[1].trim() !== "") {
    const images = awaited(() => imagesOfWords(question), fields);
    facts.append(...fact("The words go to", images));
  }
  results.append(card("Answer", "left", ...answer), card("The map", "right", facts));
}

/**
 * @param {Question} question
 * @returns {Promise<Content[][]>} the answer, and how the map was read
 */
async function ofOneGroup({ input, fields, results, link }) {
  /** @type {{ generators: Spelled[], images: Spelled[], warnings: Remark[] }} */
  const map = await quick.send({ request: "map", question: "read", input });
  results.append(...warningsOf(map, fields));
  const readAs = [mapList(map.generators, map.images), hint("A generator that the map does not name is fixed.")];

  /** @type {AutomorphismRecord} */
  const { automorphism, reason, conjugator } = await quick.send({ request: "map", question: "automorphism", input });
  const verdict = automorphism ? "An automorphism" : "Not an automorphism";
  announce(verdict);
  const headline = verdictLine(verdict, automorphism);
  if (!automorphism) {
    return [
      [
        headline,
        element("p", {}, `The reason: ${reason}.`),
        sharing("automorphism", input, {}, { link, texts: copies(input, false) }),
      ],
      readAs,
    ];
  }

  /** @type {Promise<{ images: Spelled[] }>} */
  const inverse = slow.send({ request: "map", question: "inverse", input });
  const inverseList = awaited(async () => [mapList(map.generators, (await inverse).images)]);
  const inner = conjugator === undefined ? ["no"] : ["yes, with g = ", inline([conjugator])];
  const facts = element("dl", {}, ...fact("Inverse", inverseList));
  facts.append(...fact("Inner", ...inner, hint("An inner automorphism sends each x to g⁻¹xg, for one word g.")));
  return [[headline, facts, sharing("automorphism", input, {}, { link, texts: copies(input, true) })], readAs];
}

/**
 * @param {Question} question
 * @returns {Promise<Content[][]>} the answer, and how the map was read
 */
async function betweenTwoGroups({ input, fields, results, link }) {
  /** @type {HomomorphismRecord} */
  const record = await slow.send({ request: "map", question: "homomorphism", input });
  const { domain, generators, injective, surjective, rank, kernel, images, given } = record;
  results.append(...warningsOf(record, fields));
  const verdict = injective && surjective ? "An isomorphism" : "Not an isomorphism";
  announce(verdict);

  const witness = kernel === undefined ? [] : [hint("The word ", inline([kernel]), " goes to 1.")];
  const facts = element("dl", {}, ...fact("Injective", injective ? "yes" : "no", ...witness));
  facts.append(...fact("Surjective", surjective ? "yes" : "no", hint(`The image has rank ${numeral(rank)}.`)));
  if (images) {
    facts.append(...fact("Inverse", mapList(generators, images)));
  }
  const groups = hint("It goes from the free group on ", inline(domain), " to that on ", inline(generators), ".");
  return [
    [
      verdictLine(verdict, injective && surjective),
      facts,
      sharing("homomorphism", input, {}, { link, texts: copies(input, Boolean(images)) }),
    ],
    [mapList(domain, given), groups],
  ];
}

/** @param {Question} question */
async function imagesOfWords({ input, fields }) {
  /** @type {{ text: string, warnings: Remark[] }} */
  const images = await quick.send({
    request: "map",
    question: { apply: { to: "auto" } },
    between: input.flags.between,
    input,
  });
  return [block([images.text], "map-images"), ...warningsOf(images, fields)];
}

/**
 * The parts that can be copied, each with the way to write it in a notation.
 * @param {Input} input
 * @param {boolean} hasInverse
 */
function copies(input, hasInverse) {
  /** @type {<T>(question: object) => Promise<T>} */
  const ask = (question) => slow.send({ request: "map", question, between: input.flags.between, input });
  /** @type {Record<string, (to: string) => Promise<string>>} */
  const texts = { map: (to) => ask({ copy: { to, inverse: false } }) };
  if (hasInverse) {
    texts.inverse = (to) => ask({ copy: { to, inverse: true } });
  }
  if (input.texts[1].trim() !== "") {
    texts.images = async (to) => /** @type {{ text: string }} */ (await ask({ apply: { to } })).text;
  }
  return texts;
}
