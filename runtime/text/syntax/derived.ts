import { type CharTable, watchedChanges } from "../../values/char-table.js";

/** Something worked out from a char-table, kept until the table or one of its parents changes. */
export class DerivedFromTable<Result> {
  private results = new WeakMap<CharTable, Result>();
  private changeCount = 0;
  private lastTable: CharTable | undefined = undefined;
  private lastResult: Result | undefined = undefined;

  constructor(private readonly derive: (table: CharTable) => Result) {}

  get(table: CharTable): Result {
    const isCurrent = table === this.lastTable && this.changeCount === watchedChanges.count;
    return isCurrent && this.lastResult !== undefined ? this.lastResult : this.find(table);
  }

  private find(table: CharTable): Result {
    if (this.changeCount !== watchedChanges.count) this.results = new WeakMap();
    let result = this.results.get(table);
    if (result === undefined) {
      this.results.set(table, (result = this.derive(table)));
      for (let link: CharTable | null = table; link; link = link.parent) link.watched = true;
    }
    this.changeCount = watchedChanges.count;
    this.lastTable = table;
    return (this.lastResult = result);
  }
}
