import { el, fill } from "./dom.js";

/** @param {unknown} error An Error, or a text. */
export function errorNotice(error) {
  const text = error instanceof Error ? error.message : String(error);
  if (error instanceof Error && "isGoodNews" in error && error.isGoodNews)
    return el("p", { className: "notice good", role: "status" }, el("strong", {}, "Good news. "), text);
  return el("p", { className: "notice error", role: "alert" }, text);
}

/** @param {string} text */
export function warningNotice(text) {
  return el("p", { className: "notice warning" }, el("strong", {}, "Warning: "), text);
}

/** @param {string} part What the page cannot show. */
export function missingLibraryNotice(part) {
  return warningNotice(
    `${part} needs a library that npm did not restore when this service was built. ` +
      "Install Node.js, then build and start the service again.",
  );
}

/** A place that tells how the latest piece of work is going: under way, done (empty) or failed. */
export function statusArea() {
  const element = el("div", { className: "status", ariaLive: "polite" });
  let latest = 0;
  return {
    element,
    /**
     * @param {() => Promise<unknown>} work
     * @param {string} [message] Shown meanwhile.
     */
    async run(work, message) {
      latest++;
      const mine = latest;
      fill(element, message && el("p", { className: "loading" }, message));
      try {
        await work();
        if (mine === latest) fill(element);
      } catch (error) {
        const abandoned = error instanceof DOMException && error.name === "AbortError";
        if (mine === latest) fill(element, !abandoned && errorNotice(error));
      }
    },
  };
}
