// The tab Subgroup.

import { announce, card, element, fact, hint } from "./dom.js";
import { Refusal, quick, slow } from "./engine.js";
import { awaited, readAndWarn, warningsOf } from "./remarks.js";
import { listing, picture, sharing } from "./sharing.js";
import { block, counted, inline, numeral, readAs, spell } from "./words.js";

/** @import { Question } from "./view.js" */

/** @param {Question} question */
export async function showSubgroup({ input: given, fields, results, link }) {
  const [words, member] = given.texts;
  const input = { ...given, texts: [words], is_subgroup: true };
  const [reading] = await readAndWarn(input, fields, results);
  const facts = element("dl", { id: "subgroup-facts" }, ...fact("Read as", ...readAs(reading)));
  if (member.trim() !== "") {
    facts.append(
      ...fact(
        "Holds the word",
        awaited(() => membership({ ...input, texts: given.texts }, fields), fields),
      ),
    );
  }
  const graph = awaited(() => stallingsGraph(input));
  const more = awaited(async () => {
    facts.append(...(await subgroupFacts(input)));
    return [sharing("subgroup-info", input, { basis: "basis" }, { link })];
  });
  results.append(card("The subgroup", "left", facts, more), card("Its Stallings graph", "right", graph));
}

/** @param {Input} input */
async function subgroupFacts(input) {
  /** @type {SubgroupInfoRecord} */
  const info = await slow.ask("subgroup-info", input);
  const index = info.index === null ? "infinite" : numeral(info.index);
  announce(`The subgroup has rank ${info.rank}, and its index is ${index}.`);
  const completed =
    info.complement.length > 0 ? [hint("Its basis is completed by ", inline(info.complement), ".")] : [];
  const envelope = hint("The least free factor that holds it has the basis ", inline(info.envelope), ".");
  return [
    ...fact("Rank", numeral(info.rank)),
    ...fact("Basis", block(info.basis)),
    ...fact("Index", info.index === 1 ? "1: it is the whole group" : index),
    ...fact("Normal", info.normal ? "yes" : "no"),
    ...fact("Free factor", ...(info.free_factor ? ["yes", ...completed] : ["no", envelope])),
    ...fact(
      "Least in its orbit",
      awaited(() => leastInOrbit(input)),
    ),
  ];
}

/** @param {Input} input */
async function leastInOrbit(input) {
  /** @type {SubgroupMinimizeRecord} */
  const {
    minimal,
    size,
    input_size: before,
  } = await slow.ask("subgroup-minimize", input, { witness: false, images: false });
  return [
    block(minimal),
    hint(`The size of its core is ${numeral(size)}, ${size < before ? `from ${numeral(before)}` : "as it was"}.`),
  ];
}

/**
 * @param {Input} input the subgroup and the word
 * @param {Question["fields"]} fields
 */
async function membership(input, fields) {
  /** @type {{ product: number[] | null, reading: Reading }} */
  const { product, reading } = await quick.send({ request: "contains", input });
  const how = product ? [" is the product ", inline([product]), ", by the generators’ numbers."] : [" is not in it."];
  return [product ? "yes" : "no", hint(inline([reading.text]), ...how), ...warningsOf(reading, fields)];
}

/** @param {Input} input */
async function stallingsGraph(input) {
  /** @type {string} */
  let svg;
  try {
    svg = await quick.ask("subgroup-graph", input, { picture: "svg" }, "text");
  } catch (error) {
    if (error instanceof Refusal) {
      return [hint("The graph is too large to draw.")];
    }
    throw error;
  }
  /** @type {SubgroupGraphRecord} */
  const { edges } = await quick.ask("subgroup-graph", input);
  const lines = edges.map(({ from, label, to }) => `${from} → ${to}: ${spell(label)}`);
  const description = `The Stallings graph, with ${counted(edges.length, "edge")}`;
  return [
    picture(svg, description, "stallings.svg"),
    hint("The base is ringed."),
    listing("The edges, with 0 for the base", lines),
  ];
}
