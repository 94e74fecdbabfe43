// Variables of the command loop. Libraries read and set them, but nothing here acts on them.

import { defvarNonSpecial } from "../../control/variables.js";

export const topLevelForm = defvarNonSpecial("top-level", null);
export const evaluatedValues = defvarNonSpecial("values", null);
