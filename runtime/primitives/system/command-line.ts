import { environment } from "#host/environment";
import { AliasedVariable } from "../../control/variable-access.js";
import { defvar, defvarNonSpecial, setValue } from "../../control/variables.js";
import { listFromNative } from "./native-strings.js";

export const commandLineArgs = defvar("command-line-args", listFromNative(environment.commandLine()));
export const commandLineArgsLeft = defvar(
  "command-line-args-left",
  listFromNative(environment.commandLine().slice(1)),
);
export const argv = defvarNonSpecial("argv", null);

argv.value = undefined;
argv.access = new AliasedVariable(commandLineArgsLeft);

/** For a launcher whose own arguments are not the program's. */
export function setCommandLine(program: string, args: string[]): void {
  setValue(commandLineArgs, listFromNative([program, ...args]));
  setValue(commandLineArgsLeft, listFromNative(args));
}
