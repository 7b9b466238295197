import { algorithms, applies, extrasAreQuick, isDefault, optionValue } from "../algorithms.js";
import { asksForWeakest } from "../goals.js";
import { isCount } from "../jobs.js";
import { pairsOf } from "../network/link-lookup.js";
import { el } from "../ui/dom.js";
import { checkLabel, field, linesOf, numberInput, select, showField } from "../ui/fields.js";
import { words } from "../ui/format.js";

/** @import { Graph, Options, Setting } from "../api/types.js" */
/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

const RUNS_FOR_A_BAND = 100;
const COMBINATIONS = 20;

/** These settings have fields that are written out here or elsewhere. Any other gets one from its description. */
const WITH_OWN_FIELD = ["targets", "links", "protected", "protectedLinks", "sources", "share", "alternatives"];
const LISTS_OF_LINKS = ["links", "protectedLinks"];
const HOW_TO_LIST_LINKS = "One a line: its name, or its two ends with a comma between.";

/** The options beyond the goal. A field shows only while a ticked attack takes it, and an empty one is not sent. */
export function optionFields() {
  const everySetting = algorithms().flatMap(algorithm => algorithm.settings);
  const settings = everySetting
    .filter((setting, index) => index === everySetting.findIndex(other => other.name === setting.name))
    .filter(({ name }) => !isCount(name) && !WITH_OWN_FIELD.includes(name));
  const lists = [
    field("Your nodes, in order", el("textarea", { name: "targets", rows: 4, required: true }), "One a line."),
    field("Your links, in order", el("textarea", { name: "links", rows: 4, required: true }), HOW_TO_LIST_LINKS),
  ];
  const tuning = [
    field("Protected nodes", el("textarea", { name: "protected", rows: 3 }), "One a line. They never fail."),
    field(
      "Protected links",
      el("textarea", { name: "protectedLinks", rows: 3 }),
      `${HOW_TO_LIST_LINKS} They never fail.`,
    ),
    field("Combinations to list", numberInput("alternatives", { value: String(COMBINATIONS) })),
    field("Order", select("order", { "": "The algorithm’s own", "early": "Most harm first" })),
    field("Seed", numberInput("seed", { placeholder: "1" })),
    ...settings.map(settingField),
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
    /** Whether a field that is usually folded away protects anything. */
    protectsAnything: () => controls.some(control => control.name.startsWith("protected") && isEntered(control)),
    /**
     * @param {Options[]} jobs Earlier runs.
     * @param {Record<string, string[]>[]} listNames The lists of each, as the page writes them.
     */
    restore(jobs, listNames) {
      for (const control of controls) {
        const index = jobs.findLastIndex(job => takes(job, control.name));
        if (index < 0) continue;
        const value = optionValue(jobs[index], control.name);
        if (control instanceof HTMLTextAreaElement) control.value = (listNames[index][control.name] ?? []).join("\n");
        else if (control instanceof HTMLInputElement && control.type === "checkbox") control.checked = value === true;
        else if (wasChosen(jobs[index], control.name)) control.value = String(value ?? "");
      }
      runsWereEdited = jobs.some(job => takes(job, "runs"));
    },
    /**
     * @param {Options} job
     * @param {Graph} graph
     * @returns {Promise<Options>}
     */
    async read(job, graph) {
      const entered = controls.filter(control => takes(job, control.name) && isEntered(control));
      return Object.fromEntries(
        await Promise.all(entered.map(async control => [control.name, await valueOf(control, graph, job)])),
      );
    },
  };
}

/**
 * @param {Options} job
 * @param {string} option
 */
function takes(job, option) {
  // With one failure, the list of single points of failure already has every case.
  if (option === "alternatives" && asksForWeakest(job)) return false;
  const hasOwnOrder = algorithms().some(algorithm => algorithm.name === job.algorithm && algorithm.order);
  return applies(job, option) && !(option === "order" && hasOwnOrder);
}

/**
 * The service fills in each default. To put one in a field would force it on the other attacks too.
 * @param {Options} job
 * @param {string} option
 */
function wasChosen(job, option) {
  if (option === "order") return job.order === "early";
  // The tick for an attack's textbook form stands for this.
  if (option === "reinsert" && job.reinsert === false) return false;
  return !isDefault(job, option);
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

/**
 * @param {Control} control
 * @param {Graph} graph
 * @param {Options} job
 */
function valueOf(control, graph, job) {
  if (control instanceof HTMLInputElement) return control.type === "checkbox" ? control.checked : control.valueAsNumber;
  if (control instanceof HTMLSelectElement)
    return ["true", "false"].includes(control.value) ? control.value === "true" : control.value;
  return LISTS_OF_LINKS.includes(control.name) ? pairsOf(graph, linesOf(control), job) : linesOf(control);
}
