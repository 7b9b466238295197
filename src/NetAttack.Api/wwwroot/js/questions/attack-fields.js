import { algorithms, defaultOf, methodName, serves } from "../algorithms.js";
import { el } from "../ui/dom.js";
import { checkLabel, field, showField } from "../ui/fields.js";

/** @import { Algorithm, Options } from "../api/types.js" */

/** A tick for each algorithm of the service, and a second for its textbook form, which puts no needless node back. */
export function attackFields() {
  const attacks = algorithms().flatMap(algorithm => [
    attack(algorithm, {}),
    ...(defaultOf(algorithm, "reinsert") === "true" ? [attack(algorithm, { reinsert: false })] : []),
  ]);
  const tiles = algorithms().map(algorithm => {
    const [usual, textbook] = attacks.filter(each => each.algorithm === algorithm);
    return el(
      "div",
      { className: "tile" },
      checkLabel(usual.box, el("strong", {}, algorithm.title), " ", el("small", {}, algorithm.description)),
      textbook && checkLabel(textbook.box, el("small", {}, "Textbook form, without put-back")),
    );
  });
  const ticked = () => attacks.filter(({ box }) => box.checked && !box.disabled);

  return {
    element: el("div", { className: "tiles", role: "group", ariaLabel: "Attacks" }, ...tiles),
    nameFields: attacks.map(({ options, name }) => field(`Name for ${methodName(options)}`, name)),
    /** @param {Options[]} chosen */
    tick(chosen) {
      for (const { box, options } of attacks)
        box.checked = chosen.some(each => methodName(each) === methodName(options));
    },
    /** @param {Options[]} jobs Earlier runs, whose attacks and names are taken over. */
    restore(jobs) {
      for (const { algorithm, options, box, name } of attacks) {
        const hasTextbookForm = defaultOf(algorithm, "reinsert") === "true";
        const job = jobs.findLast(
          each =>
            each.algorithm === algorithm.name &&
            (!hasTextbookForm || (each.reinsert === false) === (options.reinsert === false)),
        );
        box.checked = Boolean(job);
        name.value = job?.label ?? "";
      }
    },
    /** @param {Options} goal Hides the attacks that cannot serve it. */
    show(goal) {
      for (const { algorithm, box, name } of attacks) {
        showField(box, serves(algorithm, goal));
        showField(name, box.checked && !box.disabled);
      }
      for (const [index, tile] of tiles.entries()) tile.hidden = !serves(algorithms()[index], goal);
    },
    /** @returns {Options[]} */
    read: () =>
      ticked().map(({ options, name }) => (name.value.trim() ? { ...options, label: name.value.trim() } : options)),
  };
}

/**
 * @param {Algorithm} algorithm
 * @param {Options} variant
 */
function attack(algorithm, variant) {
  /** @type {Options} */
  const options = { algorithm: algorithm.name, ...variant };
  const box = el("input", { type: "checkbox", ariaLabel: methodName(options) });
  return { algorithm, options, box, name: el("input", { maxLength: 200, placeholder: "For legends and files" }) };
}
