import { el } from "../ui/dom.js";

const PLAY_MILLISECONDS = 8000;
const SLOWEST_STEP_MILLISECONDS = 600;

/**
 * Chooses how many targets are removed, by hand or as a film.
 * @param {() => void} onMove
 * @param {(step: number) => void} onRest Called once it has stopped moving.
 * @param {AbortSignal} signal
 */
export function stepSlider(onMove, onRest, signal) {
  const slider = el("input", { type: "range", min: "0", max: "0", value: "0", ariaLabel: "Targets removed" });
  const button = el("button", { className: "play" }, "Play");
  let frame = 0;

  function stop() {
    cancelAnimationFrame(frame);
    frame = 0;
    button.textContent = "Play";
  }

  function rest() {
    stop();
    onRest(slider.valueAsNumber);
  }

  function play() {
    const last = Number(slider.max);
    const first = slider.valueAsNumber === last ? 0 : slider.valueAsNumber;
    const stepMilliseconds = Math.min(PLAY_MILLISECONDS / last, SLOWEST_STEP_MILLISECONDS);
    const start = performance.now();
    button.textContent = "Pause";
    frame = requestAnimationFrame(function advance() {
      slider.valueAsNumber = first + Math.floor((performance.now() - start) / stepMilliseconds);
      onMove();
      if (slider.valueAsNumber === last) rest();
      else frame = requestAnimationFrame(advance);
    });
  }

  button.onclick = () => (frame ? rest() : play());
  slider.oninput = () => {
    stop();
    onMove();
  };
  slider.onchange = rest;
  signal.addEventListener("abort", stop);

  return {
    element: el("div", { className: "row" }, button, slider),
    step: () => slider.valueAsNumber,
    /** @param {string} text What a screen reader says for the current step. */
    describe(text) {
      slider.ariaValueText = text;
    },
    /**
     * @param {number} step
     * @param {number} last
     */
    reset(step, last) {
      stop();
      slider.max = String(last);
      slider.valueAsNumber = step;
    },
  };
}
