/** Work that is done nearest first. */
export class Agenda {
  /** Two lists a distance: the second waits until the first is empty. */
  private readonly lists: (() => void)[][] = [];
  private first = 0;

  at(distance: number, task: () => void): void {
    this.add(2 * distance, task);
  }

  /** For a task that must know all that is reached at this distance. */
  after(distance: number, task: () => void): void {
    this.add(2 * distance + 1, task);
  }

  private add(index: number, task: () => void): void {
    (this.lists[index] ??= []).push(task);
    this.first = Math.min(this.first, index);
  }

  run(): void {
    while (this.first < this.lists.length) {
      const task = this.lists[this.first]?.pop();
      if (task) task();
      else this.first++;
    }
  }
}
