// An inverted index that finds which of many short texts, such as paths, are most similar to another. LuaJIT compiles
// this module.
import { MultiMap } from "../util/multi-map";
import { bagOf, type WordCounts } from "./words";

export class WordIndex {
  private readonly postings = new MultiMap<number, number>();
  private readonly counts: WordCounts = new LuaMap();
  /** For each text, the sum of its words' weights. */
  private readonly totals: number[] = [];

  constructor(texts: string[]) {
    for (const position of $range(0, texts.length - 1)) {
      this.totals[position] = 0;
      for (const [stem] of bagOf(texts[position] ?? "").stems) {
        this.postings.add(stem, position);
        this.counts.set(stem, (this.counts.get(stem) ?? 0) + 1);
      }
    }
    for (const [stem] of this.counts) this.addTo(this.totals, stem, this.weightOf(stem));
  }

  /** Inverse document frequency: a rarer word weighs more. */
  private weightOf(stem: number): number {
    return Math.log((this.totals.length + 2) / ((this.counts.get(stem) ?? 0) + 0.5));
  }

  private addTo(sums: number[], stem: number, weight: number): void {
    for (const position of this.postings.get(stem)) sums[position] = (sums[position] ?? 0) + weight;
  }

  /** The cosine similarity of `text` to each indexed text, from 0 to 1. */
  similarityTo(text: string): number[] {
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
