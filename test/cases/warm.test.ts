import { describeCases } from "../support/cases.js";

describeCases("warm", ["core", "corrections", "extensions", "tasks"]);
