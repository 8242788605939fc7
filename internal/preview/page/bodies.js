// Turns boxes and meshes into one set of buffers, so that thousands of parts draw in two calls.

/** @import { Box, PackedMesh, Picture } from "./feed.js" */

/**
 * @typedef {object} Body
 * @property {string} name
 * @property {string} colour
 * @property {ArrayLike<number>} positions
 * @property {ArrayLike<number>} normals
 * @property {ArrayLike<number>} triangles
 * @property {ArrayLike<number>} edges two positions for each segment
 */

const freeColour = "#f5a45d";

// Bit 0 of a corner's number is the far end of the first side, bit 1 of the second and bit 2 of the third.
const boxFaces = [0, 4, 6, 2, 1, 3, 7, 5, 0, 1, 5, 4, 2, 6, 7, 3, 0, 2, 3, 1, 4, 5, 7, 6];
const boxEdges = [0, 1, 2, 3, 4, 5, 6, 7, 0, 2, 1, 3, 4, 6, 5, 7, 0, 4, 1, 5, 2, 6, 3, 7];
const boxTriangles = [0, 4, 8, 12, 16, 20].flatMap((n) => [n, n + 1, n + 2, n, n + 2, n + 3]);

/**
 * @param {Box} box
 * @returns {Body}
 */
function fromBox({ name, colour, free, frame: [origin, ...ends] }) {
  const sides = ends.map((end) => end.map((value, axis) => value - origin[axis]));
  const body = { positions: new Float32Array(72), normals: new Float32Array(72), edges: new Float32Array(72) };
  /** @type {(corner: number, axis: number) => number} */
  const at = (corner, axis) =>
    origin[axis] +
    (corner & 1) * sides[0][axis] +
    ((corner >> 1) & 1) * sides[1][axis] +
    (corner >> 2) * sides[2][axis];
  for (let i = 0; i < 24; i++) {
    const [u, v, outward] = [sides[((i >> 3) + 1) % 3], sides[((i >> 3) + 2) % 3], i & 4 ? 1 : -1];
    for (let axis = 0; axis < 3; axis++) {
      const [j, k] = [(axis + 1) % 3, (axis + 2) % 3];
      body.positions[3 * i + axis] = at(boxFaces[i], axis);
      body.edges[3 * i + axis] = at(boxEdges[i], axis);
      body.normals[3 * i + axis] = outward * (u[j] * v[k] - u[k] * v[j]);
    }
  }
  return { name, colour: free ? freeColour : colour, triangles: boxTriangles, ...body };
}

/** @param {string} base64 */
function decode(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes.buffer;
}

/**
 * @param {PackedMesh} mesh
 * @returns {Body}
 */
function fromMesh({ name, colour, positions, normals, triangles, edges }) {
  return {
    name,
    colour,
    positions: new Float32Array(decode(positions)),
    normals: new Float32Array(decode(normals)),
    triangles: new Uint32Array(decode(triangles)),
    edges: new Float32Array(decode(edges)),
  };
}

/**
 * Returns the joined buffers, and for each body where its vertices and edge points end in them.
 * @param {Picture} picture
 */
export function join(picture) {
  const bodies = [...picture.boxes.map(fromBox), ...picture.meshes.map(fromMesh)];
  const total = (/** @type {"positions" | "triangles" | "edges"} */ key) =>
    bodies.reduce((sum, body) => sum + body[key].length, 0);
  const positions = new Float32Array(total("positions"));
  const normals = new Float32Array(positions.length);
  const triangles = new Uint32Array(total("triangles"));
  const edges = new Float32Array(total("edges"));
  let [vertices, corners, edgePoints] = [0, 0, 0];
  const spans = bodies.map((body) => {
    positions.set(body.positions, 3 * vertices);
    normals.set(body.normals, 3 * vertices);
    edges.set(body.edges, 3 * edgePoints);
    for (let i = 0; i < body.triangles.length; i++) triangles[corners++] = vertices + body.triangles[i];
    vertices += body.positions.length / 3;
    edgePoints += body.edges.length / 3;
    return { name: body.name, colour: body.colour, vertices, edgePoints };
  });
  return { positions, normals, triangles, edges, spans };
}
