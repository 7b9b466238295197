/**
 * A POSIX shell command. It names the variable that holds the key, so that it is safe to paste to someone else.
 * @param {string} url
 * @param {object} request
 * @param {boolean} needsKey
 */
export function curlCommand(url, request, needsKey) {
  return [
    `curl ${quoted(url)}`,
    ...(needsKey ? ['-H "Authorization: Bearer $NETATTACK_API_KEY"'] : []),
    "-H 'Content-Type: application/json'",
    `--data-raw ${quoted(JSON.stringify(request))}`,
  ].join(" \\\n  ");
}

/** @param {string} text */
function quoted(text) {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}
