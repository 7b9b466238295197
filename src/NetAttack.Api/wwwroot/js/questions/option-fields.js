import { algorithms, applies, extrasAreQuick } from "../algorithms.js";
import { el } from "../ui/dom.js";
import { checkLabel, field, numberInput, select, showField } from "../ui/fields.js";
import { words } from "../ui/format.js";

/** @import { Graph, Options, Setting } from "../api/types.js" */
/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

const RUNS_FOR_A_BAND = 100;

/** The options beyond the goal. A field shows only while a ticked attack takes it, and an empty one is not sent. */
export function optionFields() {
  const everySetting = algorithms().flatMap(algorithm => algorithm.settings);
  // A count only lets a job's own options be sent back.
  const settings = everySetting.filter(
    (setting, index) =>
      !setting.name.endsWith("Count") && index === everySetting.findIndex(other => other.name === setting.name),
  );
  const lists = [
    field("Your nodes, in order", el("textarea", { name: "targets", rows: 4, required: true }), "One a line."),
    field(
      "Your links, in order",
      el("textarea", { name: "links", rows: 4, required: true }),
      "One a line: its two ends, with a comma between.",
    ),
  ];
  const tuning = [
    field("Protected nodes", el("textarea", { name: "protected", rows: 3 }), "One a line. They never fail."),
    field("Order", select("order", { "": "The algorithm’s own", "early": "Most harm first" })),
    field("Seed", numberInput("seed", { placeholder: "1" })),
    ...settings.filter(setting => !["targets", "links"].includes(setting.name)).map(settingField),
  ];
  const extras = [
    checkLabel(el("input", { type: "checkbox", name: "spectrum" }), "Track the early-warning eigenvalue"),
    checkLabel(el("input", { type: "checkbox", name: "efficiency" }), "Track efficiency: how short the routes are"),
  ];
  const controls = [...lists, ...tuning, ...extras].map(each => /** @type {Control} */ (each.querySelector("[name]")));
  const runs = controls.find(control => control.name === "runs");
  let runsWereEdited = false;
  runs?.addEventListener("input", () => {
    runsWereEdited = true;
  });

  return {
    lists,
    tuning,
    extras,
    /** @param {Options[]} jobs Each ticked attack, with the goal. */
    show(jobs) {
      for (const control of controls)
        showField(
          control,
          jobs.some(job => takes(job, control.name)),
        );
    },
    /** @param {Graph} graph */
    suit(graph) {
      if (runs && !runsWereEdited) runs.value = extrasAreQuick(graph) ? String(RUNS_FOR_A_BAND) : "";
    },
    /**
     * @param {Options} job
     * @returns {Options}
     */
    read: job =>
      Object.fromEntries(
        controls
          .filter(control => takes(job, control.name) && isEntered(control))
          .map(control => [control.name, valueOf(control)]),
      ),
  };
}

/**
 * @param {Options} job
 * @param {string} option
 */
function takes(job, option) {
  const hasOwnOrder = algorithms().some(algorithm => algorithm.name === job.algorithm && algorithm.order);
  return applies(job, option) && !(option === "order" && hasOwnOrder);
}

/** @param {Setting} setting */
function settingField({ name, kind, description, choices }) {
  const users = algorithms().filter(algorithm => algorithm.options.includes(name));
  const defaults = new Set(users.map(user => user.settings.find(setting => setting.name === name)?.default));
  const usual = (defaults.size === 1 && [...defaults][0]) || "Default";
  const labels =
    kind === "flag"
      ? { true: "Yes", false: "No" }
      : choices && Object.fromEntries(choices.map(each => [each, words(each)]));
  const control = labels ? select(name, { "": "Default", ...labels }) : numberInput(name, { placeholder: usual });
  const owner = users.length === 1 ? `For ${users[0].title}. ` : "";
  return field(words(name), control, owner + description.replaceAll("`", ""));
}

/** @param {Control} control */
function isEntered(control) {
  return control instanceof HTMLInputElement && control.type === "checkbox"
    ? control.checked
    : control.value.trim() !== "";
}

/** @param {Control} control */
function valueOf(control) {
  if (control instanceof HTMLInputElement) return control.type === "checkbox" ? control.checked : control.valueAsNumber;
  if (control instanceof HTMLSelectElement)
    return ["true", "false"].includes(control.value) ? control.value === "true" : control.value;
  const lines = control.value
    .split("\n")
    .map(line => line.trim())
    .filter(Boolean);
  return control.name === "links" ? lines.map(endsOf) : lines;
}

/** @param {string} line */
function endsOf(line) {
  const ends = [/\t+/, /,/, /\s+/].map(separator => line.split(separator)).find(parts => parts.length > 1) ?? [];
  if (ends.length !== 2) throw new Error(`“${line}” is not a link. Give its two ends, with a comma or a tab between.`);
  return ends.map(end => end.trim());
}
