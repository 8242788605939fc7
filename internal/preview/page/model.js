// Parts and solids in three dimensions, with z up.

/** @import { Picture } from "./feed.js" */
import { join } from "./bodies.js";
import { onTap, within } from "./dom.js";
import * as three from "./lib/three.js";

/** @type {Record<string, [number, number, number]>} where the camera stands, seen from the design */
const directions = { isometric: [1, -1.25, 0.85], front: [0, -1, 0], side: [1, 0, 0], top: [0, -1e-4, 1] };
const chosenColour = "#ee8fcf";

export class ModelView {
  #host;
  #renderer = new three.WebGLRenderer({ antialias: true });
  #scene = new three.Scene();
  #camera = new three.OrthographicCamera();
  #controls;
  #surfaces = new three.Mesh(
    new three.BufferGeometry(),
    // The offset keeps edges in front of their own faces.
    new three.MeshLambertMaterial({
      vertexColors: true,
      side: three.DoubleSide,
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 1,
    }),
  );
  #edges = new three.LineSegments(new three.BufferGeometry(), new three.LineBasicMaterial({ color: "#1b2430" }));
  #floor = new three.GridHelper(20, 20, "#e3e7ec", "#e3e7ec");
  #bounds = new three.Box3();
  /** @type {ReturnType<typeof join>["spans"]} */
  #spans = [];
  #moved = false;
  #frame = 0;

  /**
   * Throws if the browser has no WebGL.
   * @param {HTMLElement} host
   * @param {(name: string) => void} choose
   */
  constructor(host, choose) {
    this.#host = host;
    host.append(this.#renderer.domElement);
    const lamp = new three.DirectionalLight("#ffffff", 1.6);
    lamp.position.set(-0.35, 0.8, 0.9);
    this.#camera.add(lamp, lamp.target);
    this.#camera.up.set(0, 0, 1);
    this.#camera.position.set(...directions.isometric);
    this.#floor.rotation.x = Math.PI / 2;
    this.#scene.background = new three.Color("#ffffff");
    this.#scene.add(new three.AmbientLight("#ffffff", 1.7), this.#camera, this.#floor, this.#surfaces, this.#edges);

    this.#controls = new three.OrbitControls(this.#camera, host);
    this.#controls.zoomToCursor = true;
    this.#controls.addEventListener("change", () => this.#redraw());
    this.#controls.addEventListener("start", () => {
      this.#moved = true;
    });
    onTap(host, (x, y) => choose(this.#nameAt(x, y)));
    host.addEventListener("dblclick", () => this.fit(""));
    new ResizeObserver(() => this.#resize()).observe(host);
  }

  /**
   * Keeps the camera where the user has put it.
   * @param {Picture} picture
   */
  show(picture) {
    const { positions, normals, triangles, edges, spans } = join(picture);
    this.#surfaces.geometry.dispose();
    this.#edges.geometry.dispose();
    this.#surfaces.geometry = new three.BufferGeometry()
      .setAttribute("position", new three.BufferAttribute(positions, 3))
      .setAttribute("normal", new three.BufferAttribute(normals, 3))
      .setAttribute("color", new three.BufferAttribute(new Float32Array(positions.length), 3))
      .setIndex(new three.BufferAttribute(triangles, 1));
    this.#edges.geometry = new three.BufferGeometry().setAttribute("position", new three.BufferAttribute(edges, 3));
    const first = this.#spans.length === 0;
    this.#spans = spans;
    this.#bounds.setFromArray(positions).union(new three.Box3().setFromArray(edges));
    this.#layFloor();
    this.highlight("");
    if (this.#moved) this.#clip();
    else this.fit(first && this.#bounds.min.z === this.#bounds.max.z ? "top" : "");
  }

  /** @param {string} name */
  highlight(name) {
    const colours = this.#surfaces.geometry.getAttribute("color");
    if (!colours) return;
    const colour = new three.Color();
    let vertex = 0;
    for (const span of this.#spans) {
      colour.set(name && within(span.name, name) ? chosenColour : span.colour);
      for (; vertex < span.vertices; vertex++) colours.setXYZ(vertex, colour.r, colour.g, colour.b);
    }
    colours.needsUpdate = true;
    this.#redraw();
  }

  /** @param {string} side a key of directions, or nothing to keep looking the same way */
  fit(side) {
    if (this.#bounds.isEmpty()) return;
    const [camera, center] = [this.#camera, this.#bounds.getCenter(new three.Vector3())];
    const back = side ? new three.Vector3(...directions[side]) : camera.position.clone().sub(this.#controls.target);
    camera.position.copy(center).add(back.setLength(2 * this.#size()));
    this.#controls.target.copy(center);
    this.#controls.update();
    camera.updateMatrixWorld();
    const seen = this.#bounds.clone().applyMatrix4(camera.matrixWorldInverse).getSize(new three.Vector3());
    camera.zoom = 1.65 / Math.max(seen.x / camera.right, seen.y, this.#size() / 100);
    this.#moved = false;
    this.#clip();
  }

  #size() {
    return this.#bounds.getSize(new three.Vector3()).length() || 1;
  }

  #clip() {
    const reach = this.#camera.position.distanceTo(this.#bounds.getCenter(new three.Vector3())) + 3 * this.#size();
    [this.#camera.near, this.#camera.far] = [-reach, reach];
    this.#camera.updateProjectionMatrix();
    this.#redraw();
  }

  /** The squares have a round size, and their lines pass through the origin. */
  #layFloor() {
    const least = this.#size() / 16;
    const power = 10 ** Math.floor(Math.log10(least));
    const square = power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
    this.#floor.scale.setScalar(square);
    this.#bounds.getCenter(this.#floor.position).divideScalar(square).round().multiplyScalar(square);
    this.#floor.position.z = this.#bounds.min.z - this.#size() / 300;
  }

  #resize() {
    const { clientWidth: width, clientHeight: height } = this.#host;
    if (width === 0 || height === 0) return;
    this.#renderer.setDrawingBufferSize(width, height, devicePixelRatio);
    [this.#camera.left, this.#camera.right] = [-width / height, width / height];
    if (this.#moved) this.#clip();
    else this.fit("");
  }

  #redraw() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#renderer.render(this.#scene, this.#camera);
    });
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  #nameAt(x, y) {
    const box = this.#host.getBoundingClientRect();
    const ray = new three.Raycaster();
    const place = new three.Vector2((2 * (x - box.x)) / box.width - 1, 1 - (2 * (y - box.y)) / box.height);
    ray.setFromCamera(place, this.#camera);
    ray.ray.origin.addScaledVector(ray.ray.direction, this.#camera.near);
    ray.params.Line.threshold = 10 / this.#camera.zoom / box.height;
    const face = ray.intersectObject(this.#surfaces)[0]?.face;
    if (face) return this.#spans.find((span) => face.a < span.vertices)?.name ?? "";
    const point = ray.intersectObject(this.#edges)[0]?.index ?? Infinity;
    return this.#spans.find((span) => point < span.edgePoints)?.name ?? "";
  }
}
