import { algorithms, SEARCH, serves } from "../algorithms.js";
import { repeatOf } from "../jobs.js";
import { el, folded } from "../ui/dom.js";
import { checkLabel, fieldGrid } from "../ui/fields.js";
import { attackFields } from "./attack-fields.js";
import { goalFields } from "./goal-fields.js";
import { optionFields } from "./option-fields.js";
import { questionOf, QUESTIONS, usualQuestion } from "./questions.js";
import { sourceFields } from "./source-fields.js";

/** @import { Graph, Options } from "../api/types.js" */
/** @import { Question } from "./questions.js" */

/**
 * The questions, and the fields of the chosen one. All that it does not need is folded away.
 * @param {import("../jobs.js").ListedJob[]} earlier The form starts as it was filled in for these.
 * @param {AbortSignal} signal
 */
export function questionForm(earlier, signal) {
  const goal = goalFields();
  const sources = sourceFields(signal);
  const attacks = attackFields();
  const options = optionFields();
  const attackPart = el("div", { className: "stack" }, attacks.element, fieldGrid(...options.lists));
  const inView = el("div", { className: "status" });
  const foldedAway = el("div", { className: "status" });
  const tuning = fieldGrid(...attacks.nameFields, ...options.tuning);
  const more = folded("More options", foldedAway, tuning, ...options.extras);
  const earlierOptions = earlier.map(repeatOf);
  let question = earlier.length > 0 ? questionOf(earlierOptions) : QUESTIONS.worst;
  let isUntouched = earlier.length === 0;

  /** @param {Question} chosen */
  function ask(chosen) {
    question = chosen;
    attacks.tick(question.attacks ?? [{ algorithm: SEARCH }]);
    (question.attacks ? inView : foldedAway).append(attackPart);
  }

  function restore() {
    const last = earlierOptions[earlier.length - 1];
    goal.restore(last, earlier[0].job.graph, question);
    sources.restore(last);
    attacks.restore(earlierOptions);
    options.restore(
      earlierOptions,
      earlier.map(listed => listed.listNames),
    );
    more.open = !question.attacks && earlierOptions.some(job => job.algorithm !== SEARCH);
  }

  /** @returns {Options[]} */
  const jobs = () => attacks.read().map(attack => ({ ...goal.read(question), ...attack }));

  function showFieldsInUse() {
    goal.show(question, tuning);
    for (const each of tiles) each.showText();
    sources.show(goal.read(question));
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
    const title = el("strong");
    const about = el("small");
    return {
      element: el("div", { className: each.isFurther ? "tile further" : "tile" }, checkLabel(radio, title, " ", about)),
      showText() {
        radio.checked = each === question;
        const variant = goal.variant(each);
        // Replacing a text under the pointer would swallow the click that is under way.
        if (about.textContent === variant.about) return;
        title.textContent = variant.title;
        about.textContent = variant.about;
      },
    };
  }

  const tiles = Object.values(QUESTIONS)
    .filter(each => algorithms().some(algorithm => serves(algorithm, each.goal)))
    .map(tile);
  const element = el(
    "div",
    {
      className: "stack",
      onchange() {
        isUntouched = false;
        showFieldsInUse();
      },
    },
    el(
      "div",
      { className: "tiles questions", role: "radiogroup", ariaLabel: "Question" },
      ...tiles.map(each => each.element),
    ),
    goal.element,
    sources.element,
    inView,
    more,
  );
  ask(question);
  if (earlier.length > 0) restore();
  showFieldsInUse();

  return {
    element,
    /** @param {Graph} graph */
    suit(graph) {
      if (isUntouched && usualQuestion(graph) !== question) ask(usualQuestion(graph));
      goal.suit(graph);
      sources.suit(graph);
      options.suit(graph);
      // Protection that is carried over changes the answer, so it must not be out of sight.
      if (options.protectsAnything()) more.open = true;
      showFieldsInUse();
    },
    /**
     * @param {Graph} graph
     * @returns {Promise<Options[]>} One set for each ticked attack.
     */
    async read(graph) {
      if (jobs().length === 0) throw new Error("Tick at least one attack.");
      return Promise.all(jobs().map(async job => ({ ...(await options.read(job, graph)), ...sources.read(), ...job })));
    },
  };
}
