import { describeCases } from "../support/cases.js";

describeCases("cold", ["core", "corrections", "extensions", "tasks", "export"]);
