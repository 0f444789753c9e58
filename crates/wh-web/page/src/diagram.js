// The tab Diagram.

import { announce, card, element, fact, hint, verdictLine } from "./dom.js";
import { Refusal, slow } from "./engine.js";
import { awaited, readAndWarn } from "./remarks.js";
import { listing, picture, sharing } from "./sharing.js";
import { block, clipped, readAs, spell } from "./words.js";

/** @import { Question } from "./view.js" */

/** The order of the crossings is listed for a diagram of at most this many letters. */
const MOST_LISTED = 200;

/** @param {Question} question */
export async function showDiagram({ input, fields, results, link }) {
  const [reading] = await readAndWarn(input, fields, results);
  /** @type {GeometricRecord} */
  const { geometric, minimal, orders, reason, kuratowski } = await slow.ask("geometric", input);
  const verdict = geometric ? "Geometric" : "Not geometric";
  announce(verdict);

  const headline = verdictLine(verdict, geometric);
  const why = geometric
    ? [element("p", {}, "The curves of a Heegaard diagram spell the minimal form.")]
    : [
        element("p", {}, `For the minimal form, ${clipped(reason ?? "")}.`),
        hint(
          "The Whitehead graph joins x to y⁻¹ for each two letters xy in a row, and a diagram would draw it without " +
            "crossings. No change of basis helps, but another presentation of the same group may be geometric.",
        ),
      ];
  const parts = { form: "minimal", automorphism: "images" };
  const buttons = sharing("geometric", input, parts, { link, hasCertificate: geometric || kuratowski !== undefined });
  const words = element("dl", {}, ...fact("Read as", ...readAs(reading)), ...fact("Minimal form", block(minimal)));
  results.append(card("Answer", "left", headline, ...why, buttons), card("The words", "right", words));
  if (orders) {
    const drawing = awaited(() => diagram(input));
    results.append(card("Its Heegaard diagram", "wide", drawing, ...crossings(reading.generators, orders)));
  }
}

/** @param {Input} input */
async function diagram(input) {
  try {
    /** @type {string} */
    const svg = await slow.ask("geometric", input, { svg: true }, "text");
    const meaning =
      "The handlebody is cut open along one disc for each generator, which leaves two copies of the disc.";
    return [hint(meaning), picture(svg, "The Heegaard diagram of the minimal form", "diagram.svg")];
  } catch (error) {
    if (error instanceof Refusal) {
      return [hint(`There is no picture: ${error.message}. The certificate holds the diagram.`)];
    }
    throw error;
  }
}

/**
 * The diagram as text, if that is short.
 * @param {Spelled[]} generators
 * @param {number[][]} orders
 */
function crossings(generators, orders) {
  const letters = orders.reduce((sum, order) => sum + order.length, 0);
  if (letters + orders.length > MOST_LISTED) {
    return [];
  }
  const lines = orders.map((order, place) => `${spell(generators[place])}: ${order.join(" ")}`);
  return [listing("The order of the letters around each disc, by their places from 0", lines)];
}
