// The service's warnings and refusals name the options that give another reading. Here each becomes a button.
import { el, userText } from "../ui/dom.js";
import { READING_LABELS } from "../wording/reading-options.js";

/** @typedef {Record<string, string>} Choice Reading options by name. */

/** A column is a position, or a name that runs to the end of its clause. */
const SETTING = new RegExp(
  String.raw`\b(format|delimiter|header|encoding|useNodes|parallel|snap)=([\w-]+(?:\.\d+)?)` +
    String.raw`|\b((?:source|target|cost|id)Column)=(\d+\b|.+?(?=[.,;:](?: |$)| and | or | with | \(first |$))`,
  "g",
);
const JOINS_SETTINGS = /^(?:, | and | with )$/;
/** Such advice is for a file that the user has yet to make. */
const ASKS_FOR_ANOTHER_FILE = /\bSend .*?\.(?: |$)/g;

/** @type {Record<string, string>} */
const PLAIN_LABELS = {
  "useNodes=true": "Use the file's table of nodes",
  "parallel=keep": "Count each repeated link",
  "parallel=merge": "Count repeated links as one",
  "header=true": "Read the first row as a header",
  "header=false": "Read the first row as a link",
};

/**
 * @param {string} message
 * @param {(choice: Choice) => void} onChoose
 * @returns {HTMLElement | null} Null if the message suggests nothing.
 */
export function suggestions(message, onChoose) {
  const buttons = new Map(
    choicesIn(message.replace(ASKS_FOR_ANOTHER_FILE, "")).map(choice => [labelOf(choice), choice]),
  );
  if (buttons.size === 0) return null;
  return el(
    "div",
    { className: "row suggestions" },
    ...Array.from(buttons, ([label, choice]) => el("button", { onclick: () => onChoose(choice) }, userText(label))),
  );
}

/**
 * Settings that follow each other, as in "set format=edgelist, sourceColumn=1 and targetColumn=2", are one choice.
 * @param {string} message
 */
function choicesIn(message) {
  /** @type {Choice[]} */
  const choices = [];
  let end = 0;
  for (const match of message.matchAll(SETTING)) {
    const name = match[1] ?? match[3];
    const value = match[2] ?? match[4];
    const last = choices.at(-1);
    if (last && !(name in last) && JOINS_SETTINGS.test(message.slice(end, match.index))) last[name] = value;
    else choices.push({ [name]: value });
    end = match.index + match[0].length;
  }
  return choices;
}

/** @param {Choice} choice */
function labelOf(choice) {
  const settings = Object.entries(choice);
  return (
    PLAIN_LABELS[settings.map(setting => setting.join("=")).join()] ??
    `Read with ${settings.map(([name, value]) => `${READING_LABELS[name].toLowerCase()} ${value}`).join(", ")}`
  );
}
