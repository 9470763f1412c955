// Says which of very many short texts, such as paths, are most like another. LuaJIT compiles this module.
import { MultiMap } from "../util/multi-map";
import { bagOf, type Counts } from "./words";

export class WordIndex {
  private readonly holders = new MultiMap<number, number>();
  private readonly counts: Counts = new LuaMap();
  /** By position: the summed weights of that text's words. */
  private readonly totals: number[] = [];

  constructor(texts: string[]) {
    for (const position of $range(0, texts.length - 1)) {
      this.totals[position] = 0;
      for (const [stem] of bagOf(texts[position] ?? "").stems) {
        this.holders.add(stem, position);
        this.counts.set(stem, (this.counts.get(stem) ?? 0) + 1);
      }
    }
    for (const [stem] of this.counts) this.addTo(this.totals, stem, this.weightOf(stem));
  }

  /** A word counts for more the fewer texts hold it. */
  private weightOf(stem: number): number {
    return Math.log((this.totals.length + 2) / ((this.counts.get(stem) ?? 0) + 0.5));
  }

  private addTo(sums: number[], stem: number, weight: number): void {
    for (const position of this.holders.get(stem)) sums[position] = (sums[position] ?? 0) + weight;
  }

  /** By position: the cosine of the two texts' words, from 0 to 1. */
  likenessTo(text: string): number[] {
    const shared: number[] = [];
    for (const position of $range(0, this.totals.length - 1)) shared[position] = 0;
    let own = 0;
    for (const [stem] of bagOf(text).stems) {
      own += this.weightOf(stem);
      this.addTo(shared, stem, this.weightOf(stem));
    }
    for (const position of $range(0, shared.length - 1)) {
      shared[position] = (shared[position] ?? 0) / Math.sqrt(Math.max(own * (this.totals[position] ?? 0), 0.01));
    }
    return shared;
  }
}
