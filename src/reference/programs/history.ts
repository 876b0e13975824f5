/** Every value that one thing has had, each with the time that it was set. */
export class History<Value> {
  private readonly times: number[] = [];
  private readonly values: Value[] = [];

  /** Time never runs back. */
  set(time: number, value: Value): void {
    if (this.values.at(-1) === value) return;
    this.times.push(time);
    this.values.push(value);
  }

  /** Undefined before the first value. */
  at(time: number): Value | undefined {
    let low = 0;
    let high = this.times.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.times[middle] <= time) low = middle + 1;
      else high = middle;
    }
    return this.values[low - 1];
  }
}
