// What the page calls the options for reading a file. The service's messages about a file use the API's names.

/** @type {Record<string, string>} */
export const READING_LABELS = {
  nodeCount: "Node count",
  format: "Format",
  delimiter: "Delimiter",
  header: "Header",
  encoding: "Encoding",
  sourceColumn: "From column",
  targetColumn: "To column",
  costColumn: "Cost column",
  idColumn: "Link name column",
  parallel: "Repeated links",
  directed: "Direction",
  snap: "Snapping distance",
  useNodes: "Nodes inside the file",
};

/** @type {Record<string, Record<string, string>>} */
export const READING_CHOICES = {
  header: { true: "First row is a header", false: "No header" },
  parallel: { merge: "Count as one link", keep: "Each must fail" },
  directed: { true: "One way, from source to target" },
  useNodes: { true: "Use the whole table" },
};

const NAMES = Object.keys(READING_LABELS).join("|");

/** Either the user's own text in quotes, which must stay as it is, or an option's name with the value after it. */
const QUOTE_OR_OPTION = new RegExp(String.raw`".*?"|(?<!\w)'.*?'(?!\w)|\b(${NAMES})\b(?:=(\w*))?`, "g");

/**
 * Rewrites "set header=false" as "set “Header” to “No header”".
 * @param {string} message
 */
export function withFieldNames(message) {
  return message.replace(QUOTE_OR_OPTION, (match, name, value, offset) => {
    if (!name) return match;
    const label = `“${READING_LABELS[name]}”`;
    const before = message.slice(0, offset);
    const followsSet = /\bset\b[^.]*$/i.test(before);
    if (value === undefined) {
      // A name such as "header" is also an ordinary word.
      const isOption =
        /[A-Z]/.test(name) || /\b(set|option) $/i.test(before) || (followsSet && before.endsWith(" or "));
      return isOption ? label : match;
    }
    const choices = READING_CHOICES[name] ?? {};
    const choice = Object.hasOwn(choices, value) ? `“${choices[value]}”` : value;

    return `${label} ${followsSet ? "to" : "set to"} ${choice}`;
  });
}
