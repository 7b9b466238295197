import { el } from "./dom.js";

/** @import { Child } from "./dom.js" */

let lastId = 0;

function newId() {
  lastId++;
  return `field-${lastId}`;
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 * @param {string} [hint]
 */
export function field(label, control, hint) {
  control.id = newId();
  const description = hint ? el("small", { id: newId() }, hint) : null;
  if (description) control.setAttribute("aria-describedby", description.id);
  return el("div", { className: "field" }, el("label", { htmlFor: control.id }, label), control, description);
}

/** @param {Child[]} fields */
export function fieldGrid(...fields) {
  return el("div", { className: "fields" }, ...fields);
}

/**
 * Ranges are left to the service, whose message says what is allowed.
 * @param {string} name
 * @param {Partial<HTMLInputElement>} [properties]
 */
export function numberInput(name, properties) {
  return el("input", { type: "number", step: "any", name, ...properties });
}

/**
 * @param {string} name
 * @param {Record<string, string>} labelsByValue
 */
export function select(name, labelsByValue) {
  return el(
    "select",
    { name },
    ...Object.entries(labelsByValue).map(([value, label]) => el("option", { value }, label)),
  );
}

/**
 * @param {HTMLInputElement} input
 * @param {Child[]} label
 */
export function checkLabel(input, ...label) {
  return el("label", { className: "check" }, input, el("span", {}, ...label));
}

/**
 * Radio buttons drawn as tabs, so that the arrow keys work as users expect.
 * @param {string} label
 * @param {{value: string, label: Child[]}[]} choices
 * @param {string} chosen
 * @param {(value: string) => void} onChoose
 */
export function segmented(label, choices, chosen, onChoose) {
  const name = newId();
  return el(
    "div",
    { className: "segmented", role: "radiogroup", ariaLabel: label },
    ...choices.map(choice =>
      el(
        "label",
        {},
        el("input", { type: "radio", name, checked: choice.value === chosen, onchange: () => onChoose(choice.value) }),
        ...choice.label,
      ),
    ),
  );
}

/**
 * A form that is handled here instead of being sent.
 * @param {() => void} onSubmit
 * @param {Child[]} children
 */
export function form(onSubmit, ...children) {
  const element = el("form", { className: "stack" }, ...children);
  element.onsubmit = event => {
    event.preventDefault();
    onSubmit();
  };
  return element;
}

/**
 * Shows a field, or hides it and keeps its value from being read.
 * @param {HTMLElement} control
 * @param {boolean} shown
 */
export function showField(control, shown) {
  control.toggleAttribute("disabled", !shown);
  control.closest(".field, .check")?.toggleAttribute("hidden", !shown);
}

/**
 * A text area's lines, without the blank ones.
 * @param {{value: string}} control
 */
export function linesOf(control) {
  return control.value
    .split("\n")
    .map(line => line.trim())
    .filter(Boolean);
}
