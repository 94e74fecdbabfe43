const form = document.querySelector("form");
const history = document.querySelector("#history");
const { formula: input, calculate: calculateButton, stop: stopButton } = form.elements;

const startWorker = () => new Worker("worker.js", { type: "module" });
let worker = startWorker();

/** Gives `{ result }`, or `{ error }` with the `position` of a syntax error. */
function calculate(formula) {
  return new Promise((resolve) => {
    const abandon = (error) => {
      worker.terminate();
      worker = startWorker();
      resolve({ error });
    };
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => abandon(message || "Calc could not be loaded");
    stopButton.onclick = () => abandon("Stopped");
    worker.postMessage(formula);
  });
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Calc counts characters, where a JavaScript string has UTF-16 units. */
function marked(formula, position) {
  const characters = [...formula];
  return [
    characters.slice(0, position).join(""),
    element("mark", {}, characters[position] ?? " "),
    characters.slice(position + 1).join(""),
  ];
}

function setBusy(isBusy) {
  calculateButton.disabled = isBusy;
  stopButton.disabled = !isBusy;
}

function edit(formula) {
  input.value = formula;
  input.focus();
}

async function enter(formula) {
  if (formula === "" || calculateButton.disabled) return;
  const question = element("button", { title: "Edit this formula", onclick: () => edit(formula) }, formula);
  const answer = element("output", { className: "pending" }, "Calculating…");
  history.prepend(element("li", {}, question, answer));
  edit("");
  setBusy(true);
  const { result, error, position } = await calculate(formula);
  setBusy(false);
  Object.assign(answer, { className: error ? "error" : "", textContent: error ?? result });
  if (position !== undefined) question.replaceChildren(...marked(formula, position));
}

form.onsubmit = (event) => {
  event.preventDefault();
  enter(input.value.trim());
};
for (const sample of document.querySelectorAll("#samples button"))
  sample.onclick = () => enter(sample.textContent);
