import { algorithms, serves } from "../algorithms.js";
import { el } from "../ui/dom.js";
import { field, numberInput, segmented, select, showField } from "../ui/fields.js";
import { percent } from "../ui/format.js";
import { soundAmount } from "./questions.js";

/** @import { Graph, Options } from "../api/types.js" */
/** @import { Question } from "./questions.js" */

/**
 * What a question leaves open: nodes or links, how many or how small, and whether costs count.
 * @param {Partial<import("./last-goal.js").LastGoal>} last
 */
export function goalFields(last) {
  /** @type {Graph | null} */
  let graph = null;
  let wanted = last.remove ?? "nodes";
  const kinds = segmented(
    "Nodes or links?",
    [
      { value: "nodes", label: ["Nodes"] },
      { value: "links", label: ["Links"] },
    ],
    wanted,
    kind => {
      wanted = kind;
    },
  );
  const [nodes, links] = kinds.querySelectorAll("input");
  const kindHint = el("small");
  const contest = select("contest", { maxComponent: "Breaking it up", budget: "Harm from a few failures" });
  const amounts = {
    budget: numberInput("budget", { placeholder: "To suit its size" }),
    maxComponent: numberInput("maxComponent", { placeholder: "To suit its size" }),
  };
  const cost = select("cost", {
    unit: "Each counts as one",
    given: "By the costs in the data",
    degree: "By its number of links",
  });
  const budgetField = field("Failures", amounts.budget);
  const limitField = field("Largest piece allowed", amounts.maxComponent, "In nodes.");
  const element = el(
    "div",
    { className: "fields goal" },
    el("div", { className: "field" }, el("span", { ariaHidden: "true" }, "Nodes or links?"), kinds, kindHint),
    field("Compare them at", contest),
    budgetField,
    limitField,
    field("Weight of a failure", cost),
  );

  const costField = /** @type {HTMLElement} */ (cost.parentElement);
  /** @type {Set<HTMLElement>} Those that no longer follow the network. */
  const edited = new Set();
  for (const control of [cost, ...Object.values(amounts)]) control.oninput = () => edited.add(control);
  if (last.question === "compare" && last.budget !== undefined) contest.value = "budget";

  const amountOf = (/** @type {Question} */ question) =>
    question.attacks ? /** @type {keyof typeof amounts} */ (contest.value) : question.amount;

  /** @param {Question} question */
  function showKinds(question) {
    links.disabled = !algorithms().some(algorithm => serves(algorithm, { ...question.goal, remove: "links" }));
    (wanted === "links" && !links.disabled ? links : nodes).checked = true;
    kindHint.textContent = links.disabled
      ? "This question is for nodes only."
      : links.checked
        ? "Such as lines, roads or pipes."
        : "Such as stations or people.";
  }

  /** @param {Question} question */
  function showCosts(question) {
    const hasCosts = Boolean(links.checked ? graph?.hasLinkCosts : graph?.hasCosts);
    const [, given, degree] = cost.options;
    given.disabled = given.hidden = !hasCosts;
    degree.disabled = degree.hidden = links.checked;
    // "Ten failures" counts them, whatever they cost.
    if (!edited.has(cost) || cost.selectedOptions[0].disabled)
      cost.value = hasCosts && amountOf(question) !== "budget" ? "given" : "unit";
    showField(cost, !question.goal.cost);
    /** @type {HTMLElement} */ (budgetField.firstChild).textContent = cost.value === "unit" ? "Failures" : "Budget";
    return hasCosts || cost.value !== "unit";
  }

  return {
    element,
    /**
     * @param {Question} question
     * @param {HTMLElement} aside Takes the choice of costs while the network has none.
     */
    show(question, aside) {
      showKinds(question);
      showField(contest, Boolean(question.attacks));
      for (const [name, input] of Object.entries(amounts)) showField(input, name === amountOf(question));
      const home = showCosts(question) ? element : aside;
      if (costField.parentElement !== home && document.activeElement !== cost) home.append(costField);
      const limit = amounts.maxComponent.valueAsNumber;
      const share = graph && limit ? `: ${percent(limit / graph.nodes)} of them` : "";
      /** @type {HTMLElement} */ (limitField.lastChild).textContent = `In nodes${share}.`;
    },
    /** @param {Graph} next */
    suit(next) {
      const isLast = next.id === last.graphId && graph === null;
      graph = next;
      for (const name of /** @type {const} */ (["budget", "maxComponent"])) {
        if (!edited.has(amounts[name]))
          amounts[name].valueAsNumber = (isLast ? last[name] : undefined) ?? soundAmount(name, graph);
      }
      if (!isLast || !last.cost) return;
      cost.value = last.cost;
      edited.add(cost);
    },
    /**
     * @param {Question} question
     * @returns {Options}
     */
    read(question) {
      const name = amountOf(question);
      const amount =
        name && graph ? { [name]: amounts[name].value ? amounts[name].valueAsNumber : soundAmount(name, graph) } : {};
      return { cost: cost.value, ...question.goal, ...amount, ...(links.checked ? { remove: "links" } : {}) };
    },
  };
}
