export const ZOOM_STEP = 2;

const PAN_PIXELS = 60;
const CLICK_PIXELS = 4;
const WHEEL_PIXELS_PER_STEP = 200;

/**
 * Pans and zooms by pointer and by keyboard.
 * @param {HTMLElement} area Takes the focus.
 * @param {import("./viewport.js").Viewport} view
 * @param {(event: PointerEvent) => void} onClick Called for a press that did not become a drag.
 */
export function steer(area, view, onClick) {
  /** @type {Record<string, () => void>} */
  const keys = {
    "ArrowLeft": () => view.pan(-PAN_PIXELS, 0),
    "ArrowRight": () => view.pan(PAN_PIXELS, 0),
    "ArrowUp": () => view.pan(0, -PAN_PIXELS),
    "ArrowDown": () => view.pan(0, PAN_PIXELS),
    "+": () => view.zoomBy(ZOOM_STEP),
    "=": () => view.zoomBy(ZOOM_STEP),
    "-": () => view.zoomBy(1 / ZOOM_STEP),
    "0": view.reset,
  };
  area.onkeydown = event => {
    if (!Object.hasOwn(keys, event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
  };

  area.addEventListener(
    "wheel",
    event => {
      // Someone who only scrolls past the drawing must not be caught by it. A pinch on a touchpad counts as Ctrl.
      if (!event.ctrlKey && document.activeElement !== area) return;
      event.preventDefault();
      view.zoomBy(ZOOM_STEP ** (-event.deltaY / WHEEL_PIXELS_PER_STEP), event.offsetX, event.offsetY);
    },
    { passive: false },
  );
  area.ondblclick = event => view.zoomBy(ZOOM_STEP, event.offsetX, event.offsetY);

  let lastX = 0;
  let lastY = 0;
  let draggedPixels = 0;
  area.onpointerdown = event => {
    if (!event.isPrimary || event.button !== 0) return;
    area.setPointerCapture(event.pointerId);
    draggedPixels = 0;
    lastX = event.clientX;
    lastY = event.clientY;
  };
  area.onpointermove = event => {
    if (!event.isPrimary || !area.hasPointerCapture(event.pointerId)) return;
    view.pan(lastX - event.clientX, lastY - event.clientY);
    draggedPixels += Math.hypot(lastX - event.clientX, lastY - event.clientY);
    lastX = event.clientX;
    lastY = event.clientY;
  };
  area.onpointerup = event => {
    if (area.hasPointerCapture(event.pointerId) && draggedPixels <= CLICK_PIXELS) onClick(event);
  };
}
