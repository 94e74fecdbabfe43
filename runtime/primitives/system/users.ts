// Users, groups and the name of the machine.

import { accounts, environment } from "#host/environment";
import { fail } from "../../control/errors.js";
import { defvar, getValue } from "../../control/variables.js";
import type { User } from "../../host/host.js";
import { isNumber, toDouble } from "../../values/number.js";
import { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { deferValue } from "./deferred.js";
import { fromNative, listFromNative, toNative } from "./native-strings.js";

export const systemNameVariable = defvar("system-name", null);
export const userLoginNameVariable = defvar("user-login-name", null);
export const userRealLoginNameVariable = defvar("user-real-login-name", null);
export const userFullNameVariable = defvar("user-full-name", null);
export const userMailAddress = defvar("user-mail-address", null);

deferValue(userMailAddress, () =>
  fromNative(`${findUser(userUid())?.login ?? "unknown"}@${environment.hostName()}`),
);
deferValue(systemNameVariable, () => fromNative(environment.hostName()));
deferValue(userRealLoginNameVariable, () => fromNative(findUser(userUid())?.login ?? "unknown"));
deferValue(userLoginNameVariable, () => {
  const { LOGNAME, USER } = environment.variables();
  const name = LOGNAME ?? USER;
  return name === undefined ? userRealLoginName() : fromNative(name);
});
deferValue(userFullNameVariable, () =>
  fromNative(environment.variables().NAME ?? findUser(userUid())?.fullName ?? "unknown"),
);

function findUser(id: number): User | undefined {
  return accounts.users().find((user) => user.id === id);
}

function checkId(id: Value, kind: string): number {
  return isNumber(id) ? toDouble(id) : fail(`Invalid ${kind} specification`);
}

function stringOrNil(native: string | undefined): LispString | null {
  return native === undefined ? null : fromNative(native);
}

/** @lisp system-name */
export function systemName(): Value {
  return getValue(systemNameVariable);
}

/** @lisp user-uid user-real-uid */
export function userUid(): number {
  return environment.userId();
}

/** @lisp group-gid group-real-gid */
export function groupGid(): number {
  return environment.groupId();
}

/** @lisp user-login-name */
export function userLoginName(uid: Value = null): Value {
  return uid === null ? getValue(userLoginNameVariable) : stringOrNil(findUser(checkId(uid, "UID"))?.login);
}

/** @lisp user-real-login-name */
export function userRealLoginName(): Value {
  return getValue(userRealLoginNameVariable);
}

/** @lisp user-full-name */
export function userFullName(uid: Value = null): Value {
  if (uid === null) return getValue(userFullNameVariable);
  const user =
    uid instanceof LispString
      ? accounts.users().find(({ login }) => login === toNative(uid))
      : findUser(checkId(uid, "UID"));
  return stringOrNil(user?.fullName);
}

/** @lisp group-name */
export function groupName(gid: Value): Value {
  return stringOrNil(accounts.groups().get(checkId(gid, "GID")));
}

/** @lisp system-users */
export function systemUsers(): Value {
  return listFromNative(
    accounts
      .users()
      .map((user) => user.login)
      .reverse(),
  );
}

/** @lisp system-groups */
export function systemGroups(): Value {
  return listFromNative([...accounts.groups().values()].reverse());
}
