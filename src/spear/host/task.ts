// Progress and interruption for long work. Elapsed time never changes an answer: it only shows progress and enforces a
// timeout.
import { interrupt } from "../util/failure";
import { showProgress } from "./messages";
import { now } from "./system";

export const PROGRESS_DELAY_MILLISECONDS = 333;
const POLL_MILLISECONDS = 20;
/** The error code that `vim.wait` returns after CTRL-C. */
export const INTERRUPTED = -2;

/** After a third of a second a task shows a line that says what it is doing, and CTRL-C ends the whole command. */
export class Task {
  private readonly started = now();
  private polled = this.started;
  private reported = this.started;

  constructor(
    private readonly doing: string,
    /** After this long the command ends as if by CTRL-C. */
    private readonly maxSeconds = math.huge,
  ) {}

  elapsed(): number {
    return now() - this.started;
  }

  /** Waits briefly for `done`. Process output and CTRL-C are handled, but other plugins' callbacks do not run. */
  wait(done: () => boolean, milliseconds = POLL_MILLISECONDS, progress?: string): void {
    const [, why] = vim.wait(milliseconds, done, POLL_MILLISECONDS, true);
    if (why === INTERRUPTED) interrupt(`interrupted, and stopped ${this.doing}`);
    this.polled = now();
    if (this.elapsed() > this.maxSeconds * 1000) interrupt(`stopped ${this.doing} after ${this.maxSeconds} s`);
    const isNews = progress !== undefined || this.reported === this.started;
    if (isNews && this.polled - this.reported > PROGRESS_DELAY_MILLISECONDS) {
      this.reported = this.polled;
      showProgress(`${this.doing}... ${progress ?? ""}${progress === undefined ? "" : " "}(CTRL-C stops)`);
    }
  }

  /** Call this often in a long loop, to show progress and to let CTRL-C stop it. */
  checkpoint(progress?: string): void {
    if (now() - this.polled > POLL_MILLISECONDS) this.wait(() => false, 0, progress);
  }
}
