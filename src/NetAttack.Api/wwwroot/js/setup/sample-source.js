import { generateGraph } from "../api/routes.js";
import { el } from "../ui/dom.js";
import { field, fieldGrid, form, numberInput, select, showField } from "../ui/fields.js";

/** The random network of the paper's first figure, but small enough to draw. */
export const DEFAULT_SAMPLE = /** @type {const} */ ({ model: "er", nodes: 3000, meanDegree: 3, seed: 1 });

/** @type {Record<string, string>} */
const MODELS = { er: "Erdős–Rényi", regular: "Random regular", scaleFree: "Scale-free" };

/**
 * @param {import("../api/types.js").Recipe} recipe
 * @param {AbortSignal} signal
 */
export function generateSample(recipe, signal) {
  return generateGraph(recipe, `${MODELS[String(recipe.model)]} sample`, signal);
}

/**
 * @param {() => void} onSubmit
 * @returns {import("./network-picker.js").Source}
 */
export function sampleSource(onSubmit) {
  /** @type {(name: string, value: number) => HTMLInputElement} */
  const input = (name, value) => numberInput(name, { value: String(value), required: true });
  const model = select("model", MODELS);
  const nodes = input("nodes", DEFAULT_SAMPLE.nodes);
  const meanDegree = input("meanDegree", DEFAULT_SAMPLE.meanDegree);
  const degree = input("degree", 4);
  const gamma = input("gamma", 3);
  const seed = input("seed", DEFAULT_SAMPLE.seed);
  const element = form(
    onSubmit,
    fieldGrid(
      field("Model", model),
      field("Nodes", nodes),
      field("Mean degree", meanDegree),
      field("Degree", degree),
      field("Exponent γ", gamma),
      field("Sample seed", seed),
    ),
    el("button", {}, "Generate"),
  );

  function showFieldsOfModel() {
    showField(meanDegree, model.value !== "regular");
    showField(degree, model.value === "regular");
    showField(gamma, model.value === "scaleFree");
  }

  model.onchange = showFieldsOfModel;
  showFieldsOfModel();
  return {
    element,
    store(signal) {
      const entered = [nodes, meanDegree, degree, gamma, seed].filter(each => !each.disabled && each.value);
      const numbers = Object.fromEntries(entered.map(each => [each.name, each.valueAsNumber]));
      const kind = /** @type {import("../api/types.js").Recipe["model"]} */ (model.value);
      return generateSample({ model: kind, ...numbers }, signal);
    },
  };
}
