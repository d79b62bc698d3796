import { describeCases } from "../support/cases.js";

describeCases("build", ["core", "corrections", "extensions", "tasks"]);
