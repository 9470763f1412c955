import { interrupt } from "../base/failure";
import { showProgress } from "./messages";
import { now } from "./system";

const QUIET_MILLISECONDS = 500;
const POLL_MILLISECONDS = 20;
const INTERRUPTED = -2;

/** Work that may take long: it says so after half a second, and Ctrl-C ends it with a message. */
export class Task {
  private readonly started = now();
  private polled = this.started;
  private reported = this.started;

  constructor(
    private readonly doing: string,
    /** For work that ends by itself before it would say so. */
    private readonly isQuiet = false,
  ) {}

  elapsed(): number {
    return now() - this.started;
  }

  /** Waits a moment for `done`, letting programs' output and Ctrl-C in, but no other plugin's callbacks. */
  wait(done: () => boolean, milliseconds = POLL_MILLISECONDS, progress?: string): void {
    const [, why] = vim.wait(milliseconds, done, POLL_MILLISECONDS, true);
    if (why === INTERRUPTED) interrupt(`interrupted while ${this.doing}`);
    this.polled = now();
    const isNews = progress !== undefined || this.reported === this.started;
    if (isNews && !this.isQuiet && this.polled - this.reported > QUIET_MILLISECONDS) {
      this.reported = this.polled;
      showProgress(`${this.doing}... ${progress ?? ""}${progress === undefined ? "" : " "}(Ctrl-C stops)`);
    }
  }

  /** To be called often from a loop that does the work itself. */
  breathe(progress?: string): void {
    if (now() - this.polled > POLL_MILLISECONDS) this.wait(() => false, 0, progress);
  }
}
