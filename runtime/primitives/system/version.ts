// The Emacs that programs take themselves to be running in.

import { environment } from "#host/environment";
import { defvar } from "../../control/variables.js";
import { makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";

export const emacsVersion = defvar("emacs-version", makeString("28.2"));
export const emacsMajorVersion = defvar("emacs-major-version", 28);
export const emacsMinorVersion = defvar("emacs-minor-version", 2);
export const emacsBuildNumber = defvar("emacs-build-number", 1);
export const emacsBuildTime = defvar("emacs-build-time", null);
export const emacsRepositoryVersion = defvar("emacs-repository-version", null);
export const systemConfiguration = defvar("system-configuration", makeString("javascript-el2js"));
export const systemConfigurationFeatures = defvar("system-configuration-features", makeString("GMP JSON"));
export const systemConfigurationOptions = defvar("system-configuration-options", makeString(""));
export const systemType = defvar("system-type", intern(environment.systemType()));
export const noninteractive = defvar("noninteractive", true);
