// A question as the part of a link after `#`, such as `view=compare&problem=aabb&other=abaB`.

/** Browsers and mail programs fail on far longer links. */
const MOST_IN_A_LINK = 100_000;

/**
 * The names and values in the page's address. A plus sign stays one, since a space in its place could be read.
 * @returns {URLSearchParams}
 */
export function readLink() {
  return new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B"));
}

/**
 * Puts the values into the page's address, so that the browser's Back leads to the question before.
 * @param {[string, string][]} values
 * @param {"push" | "replace"} [how] a question that is being typed replaces the one before it
 * @returns {string | undefined} the link, unless it would be too long
 */
export function writeLink(values, how = "push") {
  const fits = values.every(([, value]) => value.length <= MOST_IN_A_LINK);
  const hash = fits ? new URLSearchParams(values).toString().replaceAll("+", "%20") : "";
  if (readLink().toString() !== new URLSearchParams(hash).toString()) {
    history[`${how}State`](null, "", `#${hash}`);
  }
  return fits ? location.href : undefined;
}
