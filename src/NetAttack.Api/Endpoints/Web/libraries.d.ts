// The globals that the scripts under /lib define. The build embeds those scripts from npm.
declare const uPlot: typeof import("uplot");
declare const d3: typeof import("d3-force");
declare module "*.min.js";
