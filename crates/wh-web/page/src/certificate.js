// The tab Certificate.

import { announce, card, element, hint, verdictLine } from "./dom.js";
import { quick } from "./engine.js";
import { clipped, counted, inline, numeral } from "./words.js";

/** @import { Question } from "./view.js" */

/** @param {Question} question */
export async function showVerification({ input, results }) {
  /** @type {{ count: number, verified: number, rejected: number, verdicts: Verdict[] }} */
  const { count, verified, rejected, verdicts } = await quick.send({ request: "verify", text: input.texts[0] });
  let summary = `${numeral(verified)} of ${numeral(count)} are verified`;
  if (count === 1) {
    summary = verified === 1 ? "Verified" : "Not verified";
  }
  if (verified + rejected === 0) {
    summary = "Not judged";
  }
  announce(summary);
  const headline = verdictLine(summary, verified === count);
  const isInDoubt = verified < count && rejected === 0;
  if (isInDoubt) {
    headline.classList.replace("no", "unjudged");
  }
  const doubt = isInDoubt ? [hint("No claim has been found false. What could not be checked may still be true.")] : [];
  const items = verdicts.map((verdict) => element("li", { value: String(verdict.number) }, ...explanation(verdict)));
  const details =
    count === 1 ? element("p", {}, ...explanation(verdicts[0])) : element("ol", { class: "verdicts" }, ...items);
  const rest = verdicts.length < count ? [hint("Only the first of each kind are listed.")] : [];
  results.append(card("Answer", "wide", headline, details, ...doubt, ...rest));
  const proved = verdicts.filter((verdict) => verdict.verified);
  if (proved.length > 0) {
    results.append(card("What was checked", "wide", checks(proved)));
  }
}

/**
 * A fresh certificate for a short word. The forged one claims a length that is too small.
 * @param {boolean} isForged
 */
export async function exampleCertificate(isForged) {
  const input = { texts: ["abcabcbb"], notation: "auto", generators: null, rank: null, budget: 0, flags: {} };
  /** @type {object} */
  const certificate = await quick.ask("minimize", input, { certificate: true });
  return JSON.stringify(isForged ? { ...certificate, length: 3, minimal: ["aab"] } : certificate);
}

/**
 * The claims that hold in these certificates.
 * @param {Verdict[]} proved
 */
function checks(proved) {
  const ofLengths = proved.filter((verdict) => verdict.rank === null);
  const claims = [];
  if (ofLengths.length > 0) {
    const moves = ofLengths.length === 1 ? counted(ofLengths[0].moves, "Whitehead move") : "The Whitehead moves";
    const lead = ofLengths.length === 1 && ofLengths[0].moves === 1 ? "leads" : "lead";
    claims.push(
      `${moves}, made by plain substitution, ${lead} from the input to the minimal form. So the two are in one orbit.`,
      "In the minimal form’s Whitehead graph, a flow goes from each generator to its inverse, and is as large as the " +
        "number of times that the two occur. So no move shortens the form, and by Whitehead’s theorem no automorphism does.",
    );
  }
  if (ofLengths.length < proved.length) {
    claims.push("Each step is allowed and keeps the group, and the steps lead from the input to the answer.");
  }
  if (proved.some((verdict) => verdict.has_images)) {
    claims.push("The images that are given form a basis, and take the input to the minimal form.");
  }
  if (proved.some((verdict) => verdict.geometric === true)) {
    claims.push("By Euler’s formula, the diagram that is given lies in a sphere without crossings.");
  }
  if (proved.some((verdict) => verdict.geometric === false)) {
    claims.push("The paths that are given form K₅ or K₃,₃ in the Whitehead graph, so there is no diagram.");
  }
  return element("ul", { id: "checks" }, ...claims.map((claim) => element("li", {}, claim)));
}

/**
 * @param {Verdict} verdict
 * @returns {Content[]}
 */
function explanation({ remark, verified, reason, input, minimal, length, exact, geometric, rank, trivial }) {
  if (remark) {
    return [element("strong", { class: "unjudged" }, "Not judged: "), clipped(remark.message)];
  }
  if (!verified) {
    return [element("strong", { class: "no" }, "Rejected: "), clipped(reason ?? "")];
  }
  if (trivial) {
    return ["Andrews–Curtis moves take ", inline(input), " to the generators."];
  }
  if (rank !== null) {
    const size = `${counted(rank, "generator")} and ${counted(length, "letter")}`;
    return ["The group with the relators ", inline(input), ` has a presentation with ${size}.`];
  }
  const sense = input.length > 1 ? ` (as ${exact ? "an exact tuple" : "conjugacy classes"})` : "";
  return [
    "The orbit of ",
    inline(input),
    `${sense} has the minimal length ${numeral(length)}, at `,
    inline(minimal),
    geometric === null ? "." : `, and is ${geometric ? "" : "not "}geometric.`,
  ];
}
