/** Where Mercator's projection is usually cut off, since it never reaches the poles. */
const HIGHEST_LATITUDE = 85;
const RADIANS = Math.PI / 180;

/**
 * The box around the points that are known.
 * @param {Float64Array} positions x and y of each node in turn.
 */
export function boundsOf(positions) {
  let left = Infinity;
  let right = -Infinity;
  let top = Infinity;
  let bottom = -Infinity;
  for (let index = 0; index < positions.length; index += 2) {
    if (Number.isNaN(positions[index])) continue;
    left = Math.min(left, positions[index]);
    right = Math.max(right, positions[index]);
    top = Math.min(top, positions[index + 1]);
    bottom = Math.max(bottom, positions[index + 1]);
  }
  return { left, top, width: right - left, height: bottom - top };
}

/**
 * A file's coordinates as a screen wants them, with y growing downwards. Longitude and latitude go through Mercator's
 * projection, which keeps shapes and is the one that people know from maps on the web.
 * @param {Float64Array} coordinates
 * @param {boolean} isGeographic
 */
export function project(coordinates, isGeographic) {
  if (!isGeographic) return coordinates.map((value, index) => (index % 2 ? -value : value));

  const centredOnGreenwich = coordinates.map((degrees, index) => (index % 2 ? -northing(degrees) : degrees));
  const centredOnDateLine = centredOnGreenwich.map((value, index) =>
    index % 2 === 0 && value < 0 ? value + 360 : value,
  );
  const straddlesDateLine = boundsOf(centredOnGreenwich).width > 180 && boundsOf(centredOnDateLine).width < 180;
  return straddlesDateLine ? centredOnDateLine : centredOnGreenwich;
}

/** @param {number} latitude */
function northing(latitude) {
  return Math.asinh(Math.tan(Math.max(-HIGHEST_LATITUDE, Math.min(HIGHEST_LATITUDE, latitude)) * RADIANS)) / RADIANS;
}
