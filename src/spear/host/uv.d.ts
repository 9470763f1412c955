// The part of libuv that spear uses.
/** @noSelfInFile */

interface UvStat {
  type: string;
  size: number;
  ino: number;
  dev: number;
  nlink: number;
  mode: number;
  uid: number;
  gid: number;
  mtime: { sec: number; nsec: number };
}

interface UvHandle {
  close(this: UvHandle): void;
  is_closing(this: UvHandle): boolean;
}

interface UvPipe extends UvHandle {
  read_start(this: UvPipe, read: (error: string | undefined, chunk: string | undefined) => void): void;
}

interface UvProcess extends UvHandle {
  kill(this: UvProcess, signal: string): void;
}

type UvResult<T> = LuaMultiReturn<[result: T | undefined, error: string | undefined, code: string | undefined]>;

/** @noSelf */
interface Uv {
  chdir(path: string): UvResult<number>;
  cwd(): UvResult<string>;
  fs_close(descriptor: number): UvResult<boolean>;
  fs_open(path: string, flags: string, mode: number): UvResult<number>;
  fs_read(descriptor: number, length: number, offset: number): UvResult<string>;
  fs_chmod(path: string, mode: number): UvResult<boolean>;
  fs_chown(path: string, uid: number, gid: number): UvResult<boolean>;
  fs_readlink(path: string): UvResult<string>;
  fs_realpath(path: string): UvResult<string>;
  fs_rename(from: string, to: string): UvResult<boolean>;
  fs_scandir(path: string): UvResult<LuaUserdata>;
  fs_scandir_next(scan: LuaUserdata): LuaMultiReturn<[name: string | undefined, type: string | undefined]>;
  fs_stat(path: string): UvResult<UvStat>;
  fs_lstat(path: string): UvResult<UvStat>;
  fs_unlink(path: string): UvResult<boolean>;
  fs_write(descriptor: number, data: string, offset: number): UvResult<number>;
  gettimeofday(): LuaMultiReturn<[seconds: number, microseconds: number]>;
  guess_handle(descriptor: number): string;
  hrtime(): number;
  new_pipe(ipc: boolean): UvPipe;
  os_homedir(): UvResult<string>;
  spawn(
    program: string,
    options: { args: string[]; cwd: string; env: string[]; hide: boolean; stdio: (UvPipe | undefined)[] },
    exited: (code: number, signal: number) => void,
  ): LuaMultiReturn<[process: UvProcess | undefined, detail: unknown]>;
}
