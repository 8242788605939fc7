// The messages of the server's feed. The Go types of the same names explain their fields.

export interface Topics {
  picture: Picture;
  report: Report;
  details: Details;
  parameters: Parameter[];
  busy: boolean;
}

export type Vector = [number, number, number];

export interface Picture {
  sketch: string;
  boxes: Box[];
  meshes: PackedMesh[];
}

export interface Box {
  name: string;
  colour: string;
  free?: boolean;
  frame: [Vector, Vector, Vector, Vector];
}

export interface PackedMesh {
  name: string;
  colour: string;
  positions: string;
  normals: string;
  triangles: string;
  edges: string;
}

export interface Report {
  file: string;
  stem: string;
  status: "solved" | "unsat" | "unknown" | "error";
  stale: boolean;
  milliseconds: number;
  units: string;
  problems: Problem[];
  formats: string[];
  proof: string;
  optimum: string;
  freedom: number;
  solution: number;
  solutions: number;
  searched: boolean;
  complete: boolean;
}

export interface Problem {
  severity: "error" | "warning" | "note";
  message: string;
  excerpt: string;
}

export interface Details {
  values: Value[];
  places: Record<string, number>;
  lines: SourceLine[];
}

export interface Value {
  name: string;
  text: string;
  exact?: string;
  free?: boolean;
  line: number;
}

export interface SourceLine {
  file: string;
  number: number;
  text: string;
}

export interface Parameter {
  name: string;
  written: string;
  override: string;
  doc: string;
}

export interface Change {
  set?: Record<string, string>;
  solution?: number;
  units?: string;
}
