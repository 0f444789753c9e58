// Errors, warnings, and the places where an answer is awaited.

import { announce, button, element, hint } from "./dom.js";
import { Refusal, Stopped, quick } from "./engine.js";
import { clipped } from "./words.js";

/** @import { Field } from "./fields.js" */

/**
 * @param {Remark} remark
 * @param {"Error" | "Warning" | "Undecided"} kind
 * @param {Field[]} fields those that its place may be in
 */
function remarkBox({ message, place, readings }, kind, fields) {
  // After its first line a message may have an excerpt with a caret under it, and what would be accepted there.
  const [headline, ...rest] = clipped(message).split("\n");
  const excerpt = rest[1]?.trim() === "^" ? rest.splice(0, 2).map((line) => line.slice(2)) : [];
  const field = place ? fields[place.field] : undefined;
  const where = field && fields.length > 1 ? ` in field ${fields.indexOf(field) + 1}` : "";
  const box = element("div", { class: `remark ${kind.toLowerCase()}` });
  const title = kind === "Undecided" ? kind : `${kind}${where}${place ? "," : ":"} `;
  box.append(element("p", {}, element("strong", {}, title), headline.replace(/^undecided/, "")));
  if (excerpt.length > 0) {
    box.append(element("pre", { "aria-hidden": "true" }, excerpt.join("\n")));
  }
  box.append(...rest.map((line) => hint(line.trim())));
  if (field && place && !field.area.readOnly) {
    const row = element("div", { class: "row" });
    if (readings) {
      row.append(readingButton("Read as the commutator", readings.commutator, field));
      row.append(readingButton("Read as a list", readings.list, field));
    }
    row.append(button("Go to the place", () => field.select(place.line, place.column)));
    box.append(row);
  }
  if (field && kind === "Error") {
    field.area.setAttribute("aria-invalid", "true");
  }
  return box;
}

/**
 * A button that puts this text into the field, and asks again.
 * @param {string} label
 * @param {string} text
 * @param {Field} field
 */
function readingButton(label, text, field) {
  return button(label, () => {
    field.text = text;
    field.area.focus({ preventScroll: true });
    field.area.form?.requestSubmit();
  });
}

/** @param {string} message */
export function warning(message) {
  return remarkBox({ message }, "Warning", []);
}

/**
 * What stands in the place of an answer that did not come.
 * @param {unknown} error
 * @param {Field[]} [fields]
 */
export function failure(error, fields = []) {
  if (error instanceof Stopped) {
    return hint("Stopped.");
  }
  const remark = error instanceof Refusal ? error.remark : { message: String(error) };
  const box = remarkBox(remark, remark.is_undecided ? "Undecided" : "Error", fields);
  if (remark.is_undecided) {
    box.append(hint("The budget is under Options."));
  }
  announce(box.firstChild?.textContent ?? "");
  return box;
}

/**
 * A place for an answer that is on its way. If it fails, no other answer is lost.
 * @param {() => Promise<Content[]>} answer
 * @param {Field[]} [fields]
 */
export function awaited(answer, fields) {
  const place = element("div", { "aria-busy": "true" }, hint("Working…"));
  answer()
    .catch((error) => [failure(error, fields)])
    .then((content) => {
      place.replaceChildren(...content);
      place.removeAttribute("aria-busy");
    });
  return place;
}

/**
 * Reads the texts, and shows the warnings.
 * @param {Input} input
 * @param {Field[]} fields
 * @param {ParentNode} results
 */
export async function readAndWarn(input, fields, results) {
  /** @type {Reading[]} */
  const readings = await quick.send({ request: "read", input });
  results.append(...readings.flatMap((reading) => warningsOf(reading, fields)));
  return readings;
}

/**
 * @param {{ warnings: Remark[] }} reading
 * @param {Field[]} fields
 */
export function warningsOf(reading, fields) {
  return reading.warnings.map((remark) => remarkBox(remark, "Warning", fields));
}
