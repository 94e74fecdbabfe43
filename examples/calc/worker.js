// Calc runs here, so that a long calculation leaves the page free to stop it.

import { calculate } from "./formulas.js";

onmessage = ({ data: formula }) => {
  try {
    const result = calculate(formula);
    postMessage(Array.isArray(result) ? { position: result[0], error: result[1] } : { result });
  } catch (error) {
    postMessage({ error: error.message });
  }
};
