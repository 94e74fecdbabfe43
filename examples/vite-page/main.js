import { startPage } from "./page.el";

startPage();
