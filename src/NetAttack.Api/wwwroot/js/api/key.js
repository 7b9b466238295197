import { el } from "../ui/dom.js";
import { checkLabel, field, form } from "../ui/fields.js";
import { errorNotice } from "../ui/notices.js";
import { onChangeInOtherTab, recall, remember } from "../ui/storage.js";

/** @type {Promise<boolean> | null} */
let openQuestion = null;

// No tab can erase another tab's storage. So "Forget key" records its time for the whole browser, and a tab whose key
// was given before that time drops the key itself, even if it was showing another site just then.
const FORGOTTEN_AT = "keyForgottenAt";
const GIVEN_AFTER = "keyGivenAfter";

export function apiKey() {
  if (recall(GIVEN_AFTER) !== recall(FORGOTTEN_AT)) storeKey(null, "tab");
  return recall("key");
}

/**
 * @param {string | null} key
 * @param {"tab" | "browser"} scope
 */
function storeKey(key, scope) {
  remember("key", key, scope);
  remember(GIVEN_AFTER, recall(FORGOTTEN_AT), scope);
}

function forgetKey() {
  remember(FORGOTTEN_AT, String(Date.now()), "browser");
  storeKey(null, "tab");
  location.reload();
}

onChangeInOtherTab(FORGOTTEN_AT, () => location.reload());

export const keyButton = el("button", { className: "quiet", hidden: !apiKey(), onclick: forgetKey }, "Forget key");

/**
 * Requests that are refused together share one dialog.
 * @param {boolean} wasWrong Whether a key was sent and refused.
 * @returns {Promise<boolean>} Whether a key was given.
 */
export function askForKey(wasWrong) {
  openQuestion ??= new Promise(resolve => {
    // Anything but printable ASCII would make fetch throw instead of reaching the service.
    const key = el("input", { type: "password", required: true, pattern: "[ -~]+", autocomplete: "off" });
    const keep = el("input", { type: "checkbox" });
    const dialog = el("dialog", { className: "card", ariaLabel: "API key" });
    dialog.append(
      form(
        () => dialog.close("given"),
        el("h2", {}, "This service needs a key"),
        wasWrong && errorNotice("That key is wrong. Check it, and try again."),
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
      storeKey(given ? key.value.trim() : null, keep.checked ? "browser" : "tab");
      keyButton.hidden = !given;
      dialog.remove();
      openQuestion = null;
      resolve(given);
    };
    document.body.appendChild(dialog).showModal();
  });
  return openQuestion;
}
