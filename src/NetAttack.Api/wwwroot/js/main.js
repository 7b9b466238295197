import { loadAlgorithms } from "./algorithms.js";
import { historyView } from "./history/history-view.js";
import { resultsView } from "./results/results-view.js";
import { startRouter } from "./router.js";
import { setupView } from "./setup/setup-view.js";
import { keyButton } from "./api/key.js";
import { themeButton } from "./ui/theme.js";

document.getElementById("settings")?.append(keyButton, themeButton());
startRouter({ "": setupView, "graphs": setupView, "jobs": resultsView, "history": historyView }, loadAlgorithms);
