// Where a new file goes: the pairs nearest to the origin vote on its folder, its name and its extension.
import type { Kind } from "../naming/kinds";
import { join, segments } from "../naming/paths";
import { endingsByAnalogy, foldersByAnalogy, namesByAnalogy } from "./analogy";
import { steps } from "./distance";
import { examples, type Example } from "./examples";
import { placeByHabit } from "./habit";
import type { Profile } from "./profile";
import type { Survey } from "./ranking";

export interface Placement {
  path: string;
  /** The pair that it follows; none if it follows the language's habit. */
  example?: Example;
}

/** How much less an example counts for each folder between it and the origin. */
const FADING = 0.4;
/** How much a vote counts for a folder that would have to be made. */
const NEW_FOLDER = 0.6;
/** How much an example counts on extensions when its own differs from the origin's. */
const OTHER_EXTENSION = 0.02;

interface Voter extends Example {
  weight: number;
}

/** Each voter backs every choice that it allows. Of equals, the one named first wins. */
function elect(
  voters: Voter[],
  allowed: (voter: Voter) => string[],
  weigh: (voter: Voter, choice: string) => number,
): string | undefined {
  const totals = new LuaMap<string, number>();
  const choices: string[] = [];
  for (const voter of voters) {
    for (const choice of allowed(voter)) {
      if (!totals.has(choice)) choices.push(choice);
      totals.set(choice, (totals.get(choice) ?? 0) + voter.weight * weigh(voter, choice));
    }
  }
  let winner = choices[0];
  for (const choice of choices) if ((totals.get(choice) ?? 0) > (totals.get(winner ?? "") ?? 0)) winner = choice;
  return winner;
}

function learn(origin: Profile, kind: Kind, survey: Survey): Placement | undefined {
  const { catalog } = survey;
  const home = segments(origin.folder);
  const voters = examples(origin, kind, survey).map((example) => ({
    ...example,
    weight: FADING ** steps(home, segments(example.from.folder)),
  }));
  const folder = elect(
    voters,
    (voter) => foldersByAnalogy(voter, origin),
    (_, choice) => (catalog.hasFolder(choice) ? 1 : NEW_FOLDER),
  );
  if (folder === undefined) return undefined;
  const backers = voters.filter((voter) => foldersByAnalogy(voter, origin).includes(folder));
  const name = elect(
    backers,
    (voter) => namesByAnalogy(voter, origin, catalog.conventions),
    () => 1,
  );
  const ending = elect(
    backers,
    (voter) => endingsByAnalogy(voter, origin),
    (voter) => (voter.from.extension === origin.extension ? 1 : OTHER_EXTENSION),
  );
  return { path: join(folder, `${name ?? ""}${ending === "" ? "" : "."}${ending ?? ""}`), example: backers[0] };
}

export function place(origin: Profile, kind: Kind, survey: Survey): Placement | undefined {
  const learnt = learn(origin, kind, survey);
  if (learnt !== undefined) return learnt;
  const path = placeByHabit(origin, kind, survey.catalog);
  return path === undefined ? undefined : { path };
}
