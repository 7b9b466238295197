import { send } from "../api/http.js";
import { el } from "../ui/dom.js";

/**
 * Adds to a list the formats that the service says it reads, so that the page holds no copy of them.
 * @param {HTMLSelectElement} list
 */
export async function listFormats(list) {
  const { paths } = await (await send(new URL("swagger/v1/swagger.json", document.baseURI).href)).json();
  /** @type {{name: string, schema: {enum: string[]}}[]} */
  const parameters = paths["/v1/graphs"].post.parameters;
  for (const format of parameters.find(({ name }) => name === "format")?.schema.enum ?? []) offerValue(list, format);
}

/**
 * @param {HTMLSelectElement} list
 * @param {string} value
 */
export function offerValue(list, value) {
  if (![...list.options].some(option => option.value === value)) list.append(el("option", { value }, value));
}
