// A browser may refuse storage, or run out of it. The page then remembers things only until it is reloaded.

/** @type {Map<string, string | null>} */
const thisVisit = new Map();

/** @param {string} name */
export function recall(name) {
  if (thisVisit.has(name)) return thisVisit.get(name) ?? null;
  try {
    return sessionStorage.getItem(`netattack.${name}`) ?? localStorage.getItem(`netattack.${name}`);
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
  thisVisit.set(name, value);
  try {
    for (const store of [sessionStorage, localStorage]) store.removeItem(`netattack.${name}`);
    if (value !== null) (scope === "tab" ? sessionStorage : localStorage).setItem(`netattack.${name}`, value);
  } catch {
    // It is still in thisVisit.
  }
}
