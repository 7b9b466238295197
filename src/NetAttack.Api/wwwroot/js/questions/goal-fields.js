import { algorithms, serves } from "../algorithms.js";
import { asksForWeakest, hasDirection, hasSupply, isAboutSupply } from "../goals.js";
import { el } from "../ui/dom.js";
import { field, numberInput, segmented, select, showField } from "../ui/fields.js";
import { percent } from "../ui/format.js";
import { usualAmount, variantOf } from "./questions.js";

/** @import { Graph, Options } from "../api/types.js" */
/** @import { Amount, Question } from "./questions.js" */

/** @type {Amount[]} */
const AMOUNTS = ["budget", "maxComponent", "share"];

/**
 * What a question leaves open: the harm, direction, nodes or links, how many or how small, and whether costs count.
 * Each field follows the network until the user sets it.
 */
export function goalFields() {
  /** @type {Graph | null} */
  let graph = null;
  /** @type {Record<string, string>} What the user set, by field. */
  const chosen = {};
  /** @type {Record<string, string>} What an earlier run on this network had. */
  let restored = {};
  const setByUser = (/** @type {string} */ name) => chosen[name] ?? restored[name];

  const harm = choiceField("What counts as harm?", { pieces: "Splitting", supply: "Lost supply" }, value => {
    chosen.harm = value;
  });
  const direction = choiceField("Direction of links", { follow: "Follow", ignore: "Ignore" }, value => {
    chosen.direction = value;
  });
  const kind = choiceField("Nodes or links?", { nodes: "Nodes", links: "Links" }, value => {
    chosen.remove = value;
  });
  const contest = select("contest", { limit: "", budget: "Harm from a few failures" });
  const amounts = {
    budget: numberInput("budget", { placeholder: "To suit its size" }),
    maxComponent: numberInput("maxComponent", { placeholder: "To suit its size" }),
    // The service takes a fraction, so its own message about the range would not fit a percentage.
    share: numberInput("share", { min: "0.001", max: "100" }),
  };
  const cost = select("cost", {
    unit: "Each counts as one",
    given: "By the costs in the data",
    degree: "By its number of links",
  });
  const budgetField = field("Failures", amounts.budget);
  const limitField = field("Largest piece allowed", amounts.maxComponent, "In nodes.");
  const costField = field("Weight of a failure", cost);
  const element = el(
    "div",
    { className: "fields goal" },
    harm.element,
    direction.element,
    kind.element,
    field("Compare them at", contest),
    budgetField,
    limitField,
    field("Demand to cut off", amounts.share, "In percent."),
    costField,
  );
  for (const control of [contest, cost, ...Object.values(amounts)]) {
    control.oninput = () => {
      chosen[control.name] = control.value;
    };
  }

  function wantsSupply() {
    const usual = graph && hasSupply(graph) ? "supply" : "pieces";
    return (setByUser("harm") ?? usual) === "supply";
  }

  const wantsDirection = () => Boolean(graph && hasDirection(graph)) && setByUser("direction") !== "ignore";

  const variant = (/** @type {Question} */ question) => variantOf(question, wantsSupply(), wantsDirection());

  const canBeAsked = (/** @type {Options} */ goal) => algorithms().some(algorithm => serves(algorithm, goal));

  const isDirected = (/** @type {Question} */ asked) =>
    wantsDirection() && canBeAsked({ ...asked.goal, directed: true });

  const amountOf = (/** @type {Question} */ asked) =>
    asked.attacks && contest.value === "budget" ? "budget" : asked.amount;

  /** @param {Question} asked */
  function showHarm(asked) {
    if (!asked.forSupply) harm.show("pieces", "supply", "This question is about splitting only.");
    else if (wantsSupply()) harm.show("supply", null, "Demand that the sources no longer meet.");
    else harm.show("pieces", null, "How small the pieces become.");
  }

  /** @param {Question} asked */
  function showDirection(asked) {
    direction.element.hidden = !graph || !hasDirection(graph);
    if (!canBeAsked({ ...asked.goal, directed: true }))
      direction.show("ignore", "follow", "This question cannot follow direction.");
    else if (isDirected(asked)) direction.show("follow", null, "A link leads only the way that its arrow points.");
    else direction.show("ignore", null, "Each link leads both ways.");
  }

  /** @param {Question} asked */
  function showKind(asked) {
    const directed = isDirected(asked);
    const canCutLinks = canBeAsked({ ...asked.goal, remove: "links", directed });
    const usual = isAboutSupply(asked.goal) || (directed && asked.goal.objective === "decycle") ? "links" : "nodes";
    const examples = directed
      ? { links: "Such as imports or one-way streets.", nodes: "Such as modules or junctions." }
      : { links: "Such as lines, roads or pipes.", nodes: "Such as stations or people." };
    if (!canCutLinks) kind.show("nodes", "links", "This question is for nodes only.");
    else if ((setByUser("remove") ?? usual) === "links") kind.show("links", null, examples.links);
    else kind.show("nodes", null, examples.nodes);
  }

  /** @param {Question} asked */
  function showAmounts(asked) {
    const forSupply = isAboutSupply(asked.goal);
    contest.options[0].text = forSupply ? "Cutting off a share" : "Breaking it up";
    contest.value = setByUser("contest") ?? (forSupply ? "budget" : "limit");
    showField(contest, Boolean(asked.attacks));
    for (const name of AMOUNTS) {
      const value = setByUser(name) ?? (graph ? String(usualAmount(name, graph, forSupply)) : "");
      // Setting it again would erase a half-typed number.
      if (amounts[name].value !== value) amounts[name].value = value;
      showField(amounts[name], name === amountOf(asked));
    }
    const limit = amounts.maxComponent.valueAsNumber;
    const share = graph && limit ? `: ${percent(limit / graph.nodes)} of them` : "";
    /** @type {HTMLElement} */ (limitField.lastChild).textContent = `In nodes${share}.`;
  }

  /**
   * @param {Question} asked
   * @returns {boolean} Whether the choice matters enough to stay in view.
   */
  function showCosts(asked) {
    const ofLinks = kind.value() === "links";
    const hasCosts = Boolean(ofLinks ? graph?.hasLinkCosts : graph?.hasCosts);
    const [, given, degree] = cost.options;
    Object.assign(given, { disabled: !hasCosts, hidden: !hasCosts });
    Object.assign(degree, { disabled: ofLinks, hidden: ofLinks });
    // "Ten failures" counts them, whatever they cost.
    const usual = hasCosts && amountOf(asked) !== "budget" ? "given" : "unit";
    cost.value = setByUser("cost") ?? usual;
    if (cost.selectedOptions[0].disabled) cost.value = usual;
    showField(cost, !asked.goal.cost);
    /** @type {HTMLElement} */ (budgetField.firstChild).textContent = cost.value === "unit" ? "Failures" : "Budget";
    return hasCosts || cost.value !== "unit";
  }

  /** @param {Question} asked */
  function readAmount(asked) {
    const name = amountOf(asked);
    if (!name || !graph) return {};
    const value = amounts[name].value
      ? amounts[name].valueAsNumber
      : usualAmount(name, graph, isAboutSupply(asked.goal));
    // Rounding keeps 0.7% from becoming 0.006999999999999999.
    return { [name]: name === "share" ? Number((value / 100).toPrecision(12)) : value };
  }

  return {
    element,
    variant,
    /**
     * @param {Question} question
     * @param {HTMLElement} aside Takes the choice of costs while the network has none.
     */
    show(question, aside) {
      const asked = variant(question);
      showHarm(asked);
      showDirection(asked);
      showKind(asked);
      showAmounts(asked);
      const home = showCosts(asked) ? element : aside;
      if (costField.parentElement !== home && document.activeElement !== cost) home.append(costField);
    },
    /** @param {Graph} next */
    suit(next) {
      if (graph && graph.name !== next.name) restored = {};
      graph = next;
    },
    /**
     * @param {Options} options An earlier run's.
     * @param {Graph} itsGraph
     * @param {Question} question The one that it answered.
     */
    restore(options, itsGraph, question) {
      restored = fieldValuesOf(options, itsGraph);
      if (question.attacks) restored.contest = options.budget === undefined ? "limit" : "budget";
    },
    /**
     * @param {Question} question
     * @returns {Options}
     */
    read(question) {
      const asked = variant(question);
      const weight = /** @type {Options["cost"]} */ (cost.value);
      return {
        cost: weight,
        ...asked.goal,
        ...readAmount(asked),
        ...(isDirected(asked) ? { directed: true } : {}),
        ...(kind.value() === "links" ? { remove: "links" } : {}),
      };
    },
  };
}

/**
 * @param {Options} options
 * @param {Graph} graph
 * @returns {Record<string, string>}
 */
function fieldValuesOf(options, graph) {
  const { remove, budget, share, theta, maxComponent, cost } = options;
  const kinds = { harm: isAboutSupply(options) ? "supply" : "pieces", remove: remove ?? "nodes" };
  // The budget and the cost of "Where is it weakest?" were not the user's choice.
  const amounts = asksForWeakest(options)
    ? {}
    : {
        budget,
        share: share && Number((100 * share).toPrecision(12)),
        maxComponent: theta ? Math.max(1, Math.floor(Number((theta * graph.nodes).toPrecision(12)))) : maxComponent,
        cost,
      };
  const direction = hasDirection(graph) && !options.directed ? "ignore" : undefined;
  const known = Object.entries({ ...kinds, direction, ...amounts }).filter(
    ([, value]) => value !== undefined && value !== null,
  );
  return Object.fromEntries(known.map(([name, value]) => [name, String(value)]));
}

/**
 * A few choices side by side, with a hint under them.
 * @param {string} label
 * @param {Record<string, string>} labelsByValue
 * @param {(value: string) => void} onChoose
 */
function choiceField(label, labelsByValue, onChoose) {
  const values = Object.keys(labelsByValue);
  const group = segmented(
    label,
    values.map(value => ({ value, label: [labelsByValue[value]] })),
    values[0],
    onChoose,
  );
  const radios = [...group.querySelectorAll("input")];
  const hint = el("small");
  return {
    element: el("div", { className: "field" }, el("span", { ariaHidden: "true" }, label), group, hint),
    value: () => values[radios.findIndex(radio => radio.checked)],
    /** @type {(chosen: string, ruledOut: string | null, hintText: string) => void} */
    show(chosen, ruledOut, hintText) {
      radios.forEach((radio, index) => {
        radio.checked = values[index] === chosen;
        radio.disabled = values[index] === ruledOut;
      });
      hint.textContent = hintText;
    },
  };
}
