// The options that all tabs share.

import { byId } from "./dom.js";
import { Refusal } from "./engine.js";
import { clipped } from "./words.js";

export const optionsForm = byId("options", HTMLFormElement);
const selects = [...optionsForm.querySelectorAll("select")];
const textInputs = [...optionsForm.querySelectorAll("input")];
export const optionNames = [...selects, ...textInputs].map((control) => control.name);

/**
 * The names and values of those that the user has changed.
 * @returns {[string, string][]}
 */
export function optionValues() {
  const changed = [
    ...selects.filter((select) => select.selectedIndex > 0),
    ...textInputs.filter((input) => input.value.trim()),
  ];
  return changed.map(({ name, value }) => [name, value.trim()]);
}

/**
 * Sets them from a link, and opens their box if any is changed. A value that they cannot have is refused.
 * @param {URLSearchParams} values
 */
export function fillOptions(values) {
  optionsForm.reset();
  for (const control of [...selects, ...textInputs]) {
    const value = values.get(control.name) ?? control.value;
    const isPossible =
      control instanceof HTMLSelectElement
        ? [...control.options].some((option) => option.value === value)
        : value.length <= control.maxLength;
    if (!isPossible) {
      throw new Refusal({ message: `the link’s ${control.name} cannot be “${clipped(value, 40)}”` });
    }
    control.value = value;
  }
  byId("options-box", HTMLDetailsElement).open ||= optionValues().length > 0;
}

/** @returns {Omit<Input, "texts">} */
export function readingOptions() {
  const changed = new Map(optionValues());
  return {
    notation: changed.get("notation") ?? "auto",
    generators: changed.get("generators") ?? null,
    rank: wholeNumber(changed.get("rank"), "the rank under Options"),
    budget: Number(new FormData(optionsForm).get("budget")),
    flags: {},
  };
}

/**
 * @param {string | undefined} text
 * @param {string} what the name of the number, for a refusal
 */
export function wholeNumber(text, what) {
  if (text !== undefined && !/^\d{1,9}$/.test(text)) {
    throw new Refusal({ message: `${what} is “${clipped(text, 40)}”, and must be a small whole number` });
  }
  return text === undefined ? null : Number(text);
}
