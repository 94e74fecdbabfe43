import buffers from "./samples/buffers.el";
import macros from "./samples/macros.el";
import mistakes from "./samples/mistakes.el";
import numbers from "./samples/numbers.el";
import words from "./samples/words.el";

export const samples: Record<string, string> = {
  "Counting words": words,
  "Big numbers": numbers,
  "Macros and pcase": macros,
  "Editing a buffer": buffers,
  Mistakes: mistakes,
};
