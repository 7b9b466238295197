import { CHOICES, methodName, spectrumIsQuick, uses } from "../algorithms.js";
import { el, folded } from "../ui/dom.js";
import { checkLabel, field, fieldGrid, numberInput, select, showField } from "../ui/fields.js";

/** @import { Graph, Options } from "../api/types.js" */
/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

const LIMITS = ["theta", "maxComponent", "budget"];

/** The algorithms and their options. A field shows only while a ticked algorithm uses it, and an empty one is not sent. */
export function optionFields() {
  const boxes = CHOICES.map(choice => el("input", { type: "checkbox", checked: choice.ticked ?? false }));
  const goal = select("objective", {
    theta: "Small pieces, by share", maxComponent: "Small pieces, by size", budget: "Most harm for a budget", decycle: "No loops left",
  });
  const spectrum = el("input", { type: "checkbox", checked: true });
  let spectrumWasChosen = false;
  spectrum.onchange = () => { spectrumWasChosen = true; };

  const element = el("div", { className: "stack" },
    el("div", { className: "algorithms", role: "group", ariaLabel: "Algorithms" }, ...CHOICES.map((choice, index) =>
      checkLabel(boxes[index], el("strong", {}, methodName(choice.options)), " ", el("small", {}, choice.about)))),
    fieldGrid(field("Goal", goal), ...commonFields()),
    checkLabel(spectrum, "Track the early-warning eigenvalue"),
    folded("More options", fieldGrid(...furtherFields())));

  const controls = /** @type {Control[]} */ ([...element.querySelectorAll(".field [name]")]);
  const ticked = () => CHOICES.filter((_, index) => boxes[index].checked);

  function showFieldsInUse() {
    for (const control of controls) {
      const servesGoal = !LIMITS.includes(control.name) || control.name === goal.value;
      showField(control, servesGoal && ticked().some(choice => uses(choice.options.algorithm, control.name)));
    }
  }

  element.onchange = showFieldsInUse;
  showFieldsInUse();
  return {
    element,
    /** @param {Graph} graph */
    suit(graph) {
      if (!spectrumWasChosen) spectrum.checked = spectrumIsQuick(graph);
    },
    /** @returns {Options[]} One set for each ticked algorithm. */
    read() {
      const entered = controls.filter(control => !control.disabled && control.value.trim() !== "");
      return ticked().map(choice => ({
        ...Object.fromEntries(entered.map(control => [control.name, valueOf(control)])),
        objective: goal.value === "decycle" ? "decycle" : "dismantle",
        spectrum: spectrum.checked,
        ...choice.options,
      }));
    },
  };
}

function commonFields() {
  return [
    field("Largest piece, θ", numberInput("theta", { value: "0.01" }), "As a share of all nodes."),
    field("Largest piece, in nodes", numberInput("maxComponent", { required: true })),
    field("Budget", numberInput("budget", { required: true }), "In nodes, or in cost if they have one."),
    field("Portfolio effort", select("effort", { normal: "Normal", fast: "Fast", thorough: "Thorough" })),
    field("Your targets, in order", el("textarea", { name: "targets", rows: 4, required: true }), "One node a line."),
  ];
}

function furtherFields() {
  return [
    field("Cost of a node", select("cost", { "": "Default", unit: "1 each", degree: "Its degree", given: "From the table of nodes" })),
    field("Order", select("order", { "": "The algorithm’s own", early: "Most harm first" })),
    field("Put back needless nodes", select("reinsert", { "": "Default", true: "Yes", false: "No" })),
    field("Seed", numberInput("seed", { placeholder: "1" })),
    field("BPD re-weighting, x", numberInput("x", { placeholder: "12" })),
    field("CI radius, ℓ", numberInput("radius", { placeholder: "4" })),
    field("Share removed in a step", numberInput("fraction", { placeholder: "Default" })),
    field("Portfolio time limit", numberInput("timeLimit", { placeholder: "None" }), "In seconds."),
    field("Protected nodes", el("textarea", { name: "protected", rows: 3 }), "One a line. They are never removed."),
  ];
}

/** @param {Control} control */
function valueOf(control) {
  if (control instanceof HTMLTextAreaElement) return control.value.split("\n").map(line => line.trim()).filter(Boolean);
  if (control instanceof HTMLInputElement) return control.valueAsNumber;
  return control.value === "true" || control.value === "false" ? control.value === "true" : control.value;
}
