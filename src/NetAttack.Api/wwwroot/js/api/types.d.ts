// The page's names for the API's types. `npm run types` generates the module "openapi" from openapi.yaml.
import type * as Api from "openapi";

export type {
  AlgorithmInfo as Algorithm,
  AlternativeRow as Alternative,
  AlternativeList,
  Finding,
  Graph,
  Job,
  SentLists as JobLists,
  Reading,
  Recipe,
  SettingInfo as Setting,
  Trajectory,
  Warning,
} from "openapi";

export type Problem = NonNullable<Api.Problem>;
export type Summary = NonNullable<Api.JobSummary>;

/** A job's options, as they are sent or reported. The list of algorithms comes from the running service. */
export type Options = Omit<Api.JobRequestOptions, "algorithm"> & { algorithm?: string | null };

export type Slice<Item> = Omit<Api.TargetRowSlice, "items"> & { items: Item[] };
export type Page<Item> = Omit<Api.JobPage, "items"> & { items: Item[] };

export type Target = Api.TargetRow | Api.LinkRow;
export type WeakPoint = Api.WeakNodeRow | Api.WeakLinkRow;

/** `isArc` is the page's own mark on a link of a directed question, which leads from its source to its target only. */
export type Link = Pick<Api.LinkRow, "source" | "target"> & Partial<Pick<Api.LinkRow, "ids">> & { isArc?: boolean };
export type NodeOrLink = Pick<Api.TargetRow, "node"> | Link;
