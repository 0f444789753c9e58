// The tab Diagram.

import { announce, card, element, fact, hint, verdictLine } from "./dom.js";
import { Refusal, slow } from "./engine.js";
import { awaited, readAndWarn } from "./remarks.js";
import { copyable, listing, picture, sharing } from "./sharing.js";
import { block, clipped, readAs, spell } from "./words.js";

/** @import { Question } from "./view.js" */

/** The order of the crossings is listed for a diagram of at most this many letters. */
const MOST_LISTED = 200;
const MOST_PIECES = 10;

const ABOUT_DISCS =
  "Cut the handlebody open along one disc for each generator x. That leaves two copies of the disc, x and x⁻¹, and the " +
  "curves become arcs between the discs.";

/** @param {Question} question */
export async function showDiagram({ input: given, fields, results, link }) {
  const input = { ...given, is_relators: true };
  const [reading] = await readAndWarn(input, fields, results);
  /** @type {GeometricRecord} */
  const { geometric, minimal, orders, reason, kuratowski } = await slow.ask("geometric", input);
  const verdict = geometric ? "Geometric" : "Not geometric";
  announce(verdict);

  const headline = verdictLine(verdict, geometric);
  const why = geometric
    ? [element("p", {}, "The curves of a Heegaard diagram spell the minimal form.")]
    : [
        hint(
          ABOUT_DISCS,
          " Those arcs form the Whitehead graph, which joins x to y⁻¹ for each two letters xy in a row. In a diagram none of ",
          "them cross, and they meet x and x⁻¹ in opposite orders, so that the two can be glued together again.",
        ),
        element("p", {}, `For the minimal form, ${clipped(reason ?? "")}.`),
        hint("No change of basis helps, but another presentation of the same group may be geometric."),
      ];
  const parts = { form: "minimal", automorphism: "images" };
  const buttons = sharing("geometric", input, parts, { link, hasCertificate: geometric || kuratowski !== undefined });
  const words = element("dl", {}, ...fact("Read as", ...readAs(reading)), ...fact("Minimal form", block(minimal)));
  results.append(card("Answer", "left", headline, ...why, buttons), card("The words", "right", words));
  if (orders) {
    const drawing = awaited(() => diagram(input));
    results.append(card("Its Heegaard diagram", "wide", drawing, ...crossings(reading.generators, orders)));
    results.append(
      card(
        "Its manifold",
        "wide",
        awaited(() => manifold(input)),
      ),
    );
  }
}

/** @param {Input} input */
async function diagram(input) {
  try {
    /** @type {string} */
    const svg = await slow.ask("geometric", input, { svg: true }, "text");
    return [hint(ABOUT_DISCS), picture(svg, "The Heegaard diagram of the minimal form", "diagram.svg")];
  } catch (error) {
    if (error instanceof Refusal) {
      return [hint(`There is no picture: ${error.message}. The certificate holds the diagram.`)];
    }
    throw error;
  }
}

/** @param {Input} input */
async function manifold(input) {
  /** @type {GeometricRecord} */
  const record = await slow.ask("geometric", input, { triangulate: true });
  const { triangulations = [], boundaries = [], unique, orders = [] } = record;
  /** @type {Content[]} */
  const content = [
    hint("Gluing a thickened disc along each curve gives a 3-manifold. Spheres in its boundary are filled in."),
  ];
  if (triangulations.length !== 1 || orders.some((order) => order.length === 0)) {
    content.push(
      hint("It has a piece for each free factor that the words fill, and a solid torus for each other generator."),
    );
  }
  if (!unique) {
    const caution = "The diagram is not known to be unique, so the words may have other manifolds than this one.";
    content.push(element("p", { id: "not-unique", class: "unjudged" }, caution));
  }
  for (const [place, signature] of triangulations.slice(0, MOST_PIECES).entries()) {
    const genera = boundaries[place];
    const facts = element(
      "dl",
      { class: "copied" },
      ...fact("Boundary", genera.length ? `of genus ${clipped(genera.join(", "), 200)}` : "none"),
    );
    if (genera.every((genus) => genus === 1)) {
      facts.append(...fact("SnapPy", ...copyable("Copy for SnapPy", `snappy.Manifold("${signature}")`)));
    }
    facts.append(...fact("Regina", ...copyable("Copy for Regina", `regina.Triangulation3("${signature}")`)));
    content.push(facts);
  }
  if (triangulations.length > MOST_PIECES) {
    content.push(hint("The wh command gives the other pieces."));
  }
  return content;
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
