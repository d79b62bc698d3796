import { describeCases } from "../support/cases.js";

describeCases("source", ["core", "corrections", "extensions", "tasks"]);
