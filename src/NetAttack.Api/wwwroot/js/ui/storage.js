// A browser may refuse storage, or run out of it. The page then remembers things only until it is reloaded.

/** @type {Map<string, string | null>} What the browser would not store. */
const inMemory = new Map();

/** @param {string} name */
const storedName = name => `netattack.${name}`;

/** @param {string} name */
export function recall(name) {
  if (inMemory.has(name)) return inMemory.get(name) ?? null;
  try {
    return sessionStorage.getItem(storedName(name)) ?? localStorage.getItem(storedName(name));
  } catch {
    return null;
  }
}

/**
 * @param {string} name
 * @param {string | null} value Null forgets it.
 * @param {"tab" | "browser"} scope
 */
export function remember(name, value, scope) {
  try {
    for (const store of [sessionStorage, localStorage]) store.removeItem(storedName(name));
    if (value !== null) (scope === "tab" ? sessionStorage : localStorage).setItem(storedName(name), value);
    inMemory.delete(name);
  } catch {
    inMemory.set(name, value);
  }
}

/**
 * @param {string} name
 * @param {() => void} listener Called when another tab changes the value.
 */
export function onChangeInOtherTab(name, listener) {
  addEventListener("storage", event => {
    if (event.key === storedName(name)) listener();
  });
}
