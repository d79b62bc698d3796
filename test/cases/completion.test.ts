import { describeCases } from "../support/cases.js";

describeCases("cold", ["completion"]);
