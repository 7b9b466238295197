import { el } from "../ui/dom.js";
import { checkLabel, field, form } from "../ui/fields.js";
import { errorNotice } from "../ui/notices.js";
import { recall, remember } from "../ui/storage.js";

/** @type {Promise<boolean> | null} */
let openQuestion = null;

export const apiKey = () => recall("key");

export const keyButton = el(
  "button",
  {
    className: "quiet",
    hidden: !apiKey(),
    onclick: () => {
      remember("key", null, "tab");
      location.reload();
    },
  },
  "Forget key",
);

/**
 * Requests that are refused together share one dialog.
 * @param {Error | null} refusal Why the last key was not accepted, if there was one.
 * @returns {Promise<boolean>} Whether a key was given.
 */
export function askForKey(refusal) {
  return (openQuestion ??= new Promise(resolve => {
    // Anything but printable ASCII would make fetch throw instead of reaching the service.
    const key = el("input", { type: "password", required: true, pattern: "[ -~]+", autocomplete: "off" });
    const keep = el("input", { type: "checkbox" });
    const dialog = el("dialog", { className: "card", ariaLabel: "API key" });
    dialog.append(
      form(
        () => dialog.close("given"),
        el("h2", {}, "This service needs a key"),
        refusal && errorNotice(refusal),
        field("API key", key, "Whoever runs the service can give you one."),
        checkLabel(keep, "Remember it in this browser"),
        el(
          "div",
          { className: "row" },
          el("button", { className: "primary" }, "Continue"),
          el("button", { type: "button", onclick: () => dialog.close() }, "Cancel"),
        ),
      ),
    );

    dialog.onclose = () => {
      const given = dialog.returnValue === "given";
      remember("key", given ? key.value.trim() : null, keep.checked ? "browser" : "tab");
      keyButton.hidden = !given;
      dialog.remove();
      openQuestion = null;
      resolve(given);
    };
    document.body.appendChild(dialog).showModal();
  }));
}
