// The tab Certificate.

import { announce, card, element, hint } from "./dom.js";
import { quick } from "./engine.js";
import { clipped, inline, numeral } from "./words.js";

/** @import { Question } from "./view.js" */

/** @param {Question} question */
export async function showVerification({ input, results }) {
  /** @type {{ count: number, verified: number, verdicts: Verdict[] }} */
  const { count, verified, verdicts } = await quick.send({ request: "verify", text: input.texts[0] });
  let summary = `${numeral(verified)} of ${numeral(count)} are verified`;
  if (count === 1) {
    summary = verified === 1 ? "Verified" : "Not verified";
  }
  announce(summary);
  const headline = element("p", { id: "verdict", class: `chief ${verified === count ? "yes" : "no"}` }, summary);
  const items = verdicts.map((verdict) => element("li", { value: String(verdict.number) }, ...explanation(verdict)));
  const details =
    count === 1 ? element("p", {}, ...explanation(verdicts[0])) : element("ol", { class: "verdicts" }, ...items);
  const rest = verdicts.length < count ? [hint("Only the first of each kind are listed.")] : [];
  results.append(card("Answer", "wide", headline, details, ...rest));
}

/**
 * @param {Verdict} verdict
 * @returns {Content[]}
 */
function explanation({ remark, verified, reason, input, minimal, length, exact, geometric }) {
  if (remark) {
    return [element("strong", { class: "no" }, "Not judged: "), clipped(remark.message)];
  }
  if (!verified) {
    return [element("strong", { class: "no" }, "Rejected: "), clipped(reason ?? "")];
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
