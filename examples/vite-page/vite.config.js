import el2js from "el2js/vite";

export default { plugins: [el2js()] };
