// The parts of openapi.yaml that the page reads.

export type Options = Record<string, string | number | boolean | string[] | string[][]>;

export interface Problem {
  code: string;
  detail: string;
  line?: number;
}

export interface Page<Item> {
  items: Item[];
  next: string | null;
}

export interface Slice<Item> {
  total: number;
  items: Item[];
}

export interface Setting {
  name: string;
  kind: string;
  description: string;
  default: string | null;
  choices: string[] | null;
}

export interface Algorithm {
  name: string;
  title: string;
  description: string;
  options: string[];
  objectives: string[];
  removes: string[];
  order: string | null;
  settings: Setting[];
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
  componentLimit: number | null;
  largestComponent: number;
  area: number;
  solveSeconds: number;
  // A result that an earlier release stored lacks these.
  optimal?: boolean | null;
  lowerBound?: number | null;
  connectedPairs?: number | null;
  robustness?: number | null;
  costArea?: number | null;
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

export type NodeOrLink = { node: string } | { source: string; target: string };

export type WeakPoint = NodeOrLink & { cutOff: number };

export type Target = NodeOrLink & { rank: number; degree?: number; cost: number; largest: number };

export interface Trajectory {
  removed: number[];
  g: number[];
  largest: number[];
  secondLargest: number[];
  loops: number[];
  eigenvalue?: { removed: number[]; value: number[] } | null;
  pairs?: number[] | null;
  efficiency?: { removed: number[]; value: number[]; sampled?: boolean } | null;
  runs?: { removed: number[]; mean: number[]; low: number[]; high: number[] } | null;
}
