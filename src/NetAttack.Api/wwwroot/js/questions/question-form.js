import { algorithms, SEARCH, serves } from "../algorithms.js";
import { el, folded } from "../ui/dom.js";
import { checkLabel, fieldGrid } from "../ui/fields.js";
import { attackFields } from "./attack-fields.js";
import { goalFields } from "./goal-fields.js";
import { lastGoal } from "./last-goal.js";
import { optionFields } from "./option-fields.js";
import { QUESTIONS } from "./questions.js";

/** @import { Graph, Options } from "../api/types.js" */
/** @import { Question } from "./questions.js" */

/** The questions, and the fields of the chosen one. All that it does not need is folded away. */
export function questionForm() {
  const last = lastGoal();
  const goal = goalFields(last);
  const attacks = attackFields();
  const options = optionFields();
  const attackPart = el("div", { className: "stack" }, attacks.element, fieldGrid(...options.lists));
  const inView = el("div", { className: "status" });
  const foldedAway = el("div", { className: "status" });
  const tuning = fieldGrid(...attacks.nameFields, ...options.tuning);
  let question = QUESTIONS[last.question ?? "worst"];

  /** @param {Question} chosen */
  function ask(chosen) {
    question = chosen;
    attacks.tick(question.attacks ?? [{ algorithm: SEARCH }]);
    (question.attacks ? inView : foldedAway).append(attackPart);
  }

  /** @returns {Options[]} */
  const jobs = () => attacks.read().map(attack => ({ ...goal.read(question), ...attack }));

  function showFieldsInUse() {
    goal.show(question, tuning);
    attacks.show(goal.read(question));
    options.show(jobs());
  }

  /** @param {Question} each */
  function tile(each) {
    const radio = el("input", {
      type: "radio",
      name: "question",
      checked: each === question,
      onchange: () => ask(each),
    });
    const label = checkLabel(radio, el("strong", {}, each.title), " ", el("small", {}, each.about));
    return el("div", { className: each.isFurther ? "tile further" : "tile" }, label);
  }

  const offered = Object.values(QUESTIONS).filter(each => algorithms().some(algorithm => serves(algorithm, each.goal)));
  const element = el(
    "div",
    { className: "stack", onchange: showFieldsInUse },
    el("div", { className: "tiles questions", role: "radiogroup", ariaLabel: "Question" }, ...offered.map(tile)),
    goal.element,
    inView,
    folded("More options", foldedAway, tuning, ...options.extras),
  );
  ask(question);
  showFieldsInUse();

  return {
    element,
    /** @param {Graph} graph */
    suit(graph) {
      goal.suit(graph);
      options.suit(graph);
      showFieldsInUse();
    },
    /** @returns {Options[]} One set for each ticked attack. */
    read: () => jobs().map(job => ({ ...options.read(job), ...job })),
  };
}
