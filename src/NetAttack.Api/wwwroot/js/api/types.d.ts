// The parts of openapi.yaml that the page reads.

export type Options = Record<string, string | number | boolean | string[]>;

export interface Problem {
  code: string;
  detail: string;
  line?: number;
}

export interface Page<Item> {
  items: Item[];
  next: string | null;
}

export interface Preview {
  rows: string[][];
  source: number;
  target: number;
}

export interface Reading {
  header?: boolean | null;
  sourceColumn?: string | null;
  targetColumn?: string | null;
  costColumn?: string | null;
  preview?: Preview | null;
}

export interface Graph {
  id: string;
  name: string | null;
  format: string;
  reading: Reading | null;
  nodes: number;
  edges: number;
  isolatedNodes: number;
  protectedNodes: number;
  hasCosts: boolean;
  hasLinkCosts?: boolean | null;
  positionedNodes?: number | null;
  geographic?: boolean | null;
  selfLoopsDropped: number;
  duplicateEdgesDropped: number;
  warnings: Problem[];
  createdAt: string;
}

export interface Summary {
  targetCount: number;
  rho: number;
  cost: number;
  largestComponent: number;
  area: number;
  solveSeconds: number;
}

export interface Job {
  id: string;
  status: "queued" | "running" | "succeeded" | "failed" | "cancelled";
  graph: Graph;
  options: Options;
  progress: { phase: string; fraction: number } | null;
  summary: Summary | null;
  warnings: Problem[];
  error: Problem | null;
  createdAt: string;
}

export interface Target {
  rank: number;
  node: string;
  degree: number;
  cost: number;
  largest: number;
}

export interface Trajectory {
  removed: number[];
  g: number[];
  secondLargest: number[];
  loops: number[];
  eigenvalue?: { removed: number[]; value: number[] } | null;
}
