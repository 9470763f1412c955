// What the file of one framework or preset says.
import type { FamilyRule } from "../config/options";

/** What a preset's family may say beyond a user's. @noSelf */
export interface FamilyOptions {
  /**
   * For each member, the missing members that a plain `:Other` offers from it. The rest come on request. By default all
   * are offered.
   */
  offers?: Record<string, string[] | undefined>;
  /** "none": only existing files. "in layout": only where the first folder of the spelling exists. */
  missing?: "none" | "in layout";
  /** The one member that leads to the others. By default, each does. */
  onlyFrom?: string;
  /** Used only when a context or a new file is asked for. */
  onRequest?: true;
  /** `{dir}` need not agree: every namesake is listed, nearest first. */
  anywhere?: true;
  /** Used only for the members of which earlier families found no file. */
  fallback?: true;
  /** A file also leads to the other files of its own member, which differ from it in this placeholder. */
  peers?: string;
  /** A better context for a file than its member's name. */
  label?: (path: string, member: string) => string | undefined;
}

export interface Family extends FamilyRule {
  options?: FamilyOptions;
}

/** Families that share their members: a test that one of them finds stops the others from offering a new one. */
export type Families = (Family & { options: FamilyOptions })[];

/** Something at the root of a project or package that shows a framework. */
export type Marker =
  /** A file. With `holds`, its text must match that Lua pattern. */
  | { file: string; holds?: string }
  /** A folder that lies beside a file with this extension. */
  | { beside: string; extension: string };

/** Templates that code names in a string. @noSelf */
export interface Views {
  role: string;
  /** The end of the path of the folders that hold them. */
  folder: string;
  /** The paths below that folder that a string may mean, and the string for such a path. */
  filesNamed: (name: string) => string[];
  nameOf: (path: string) => string;
  /** Lua patterns, beyond the usual ones, for the code before a string that renders it. In lower case. */
  renderedBy?: string[];
  /** The folder, below that one, of the views of the controller at this path. */
  folderOf?: (controller: string) => string | undefined;
  /** The framework finds views by their folders, so strings are searched only where that gives no answer. */
  isFallback?: true;
}

export interface Framework {
  title: string;
  /** Any one of these shows it. */
  markers: Marker[];
  /** Each member is a role. */
  roles: Families;
  /** Where a plain `:Other` goes from a role: to the first of these that exists. By default, to its test. */
  leads?: Record<string, string[] | undefined>;
  views?: Views;
  /** Changes the path of a new test, where the framework would refuse it. Both are from the framework's root. */
  allowedPath?: (this: void, path: string) => string;
  /** How the name of a file that has a role must be spelt, for the framework to load it. */
  spelling?: (this: void, name: string) => string;
  /** Folders that get no tests, relative to the framework's root. */
  untested?: string[];
}
