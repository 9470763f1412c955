// Work that may take long. The clock plays no part in an answer: it only shows progress, and is the last guard.
import { interrupt } from "../util/failure";
import { showProgress } from "./messages";
import { now } from "./system";

export const QUIET_MILLISECONDS = 333;
const POLL_MILLISECONDS = 20;
/** What `vim.wait` gives after CTRL-C. */
export const INTERRUPTED = -2;

/** After a third of a second a task shows a line that says what it is doing, and CTRL-C ends the whole command. */
export class Task {
  private readonly started = now();
  private polled = this.started;
  private reported = this.started;

  constructor(
    private readonly doing: string,
    /** After this long the command ends as if by CTRL-C. */
    private readonly mostSeconds = math.huge,
  ) {}

  elapsed(): number {
    return now() - this.started;
  }

  /** Waits a moment for `done`. Programs' output and CTRL-C get in, but no other plugin's callbacks do. */
  wait(done: () => boolean, milliseconds = POLL_MILLISECONDS, progress?: string): void {
    const [, why] = vim.wait(milliseconds, done, POLL_MILLISECONDS, true);
    if (why === INTERRUPTED) interrupt(`interrupted, and stopped ${this.doing}`);
    this.polled = now();
    if (this.elapsed() > this.mostSeconds * 1000) interrupt(`stopped ${this.doing} after ${this.mostSeconds} s`);
    const isNews = progress !== undefined || this.reported === this.started;
    if (isNews && this.polled - this.reported > QUIET_MILLISECONDS) {
      this.reported = this.polled;
      showProgress(`${this.doing}... ${progress ?? ""}${progress === undefined ? "" : " "}(CTRL-C stops)`);
    }
  }

  /** A loop that does the work itself calls this often. */
  breathe(progress?: string): void {
    if (now() - this.polled > POLL_MILLISECONDS) this.wait(() => false, 0, progress);
  }
}
