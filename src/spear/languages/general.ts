// What most languages have in common. It serves where a language has no file, or its file says nothing of functions.
import { QUOTES } from "../parsers/spans";
import type { CodeSyntax } from "./language";

export const GENERAL_SYNTAX: CodeSyntax = {
  spans: QUOTES,
  modifiers: "pub export local public private static async",
  keywords: "if else for while return end",
  functions: "def fn fun func function proc sub",
  otherFunctions: ["^([%w_.]+)%s*<%-%s*function", "^%(def[nmu][%w%-]*%s+([%w_%-?!*<>]+)", "^(%l[%w_]*)%b()[^=]*%->"],
  bareCalls: "all",
};

/** The words, in lower case, by which test runners open a group of tests. */
export const GROUP_WORDS = "describe context feature given when";

/** The words, in lower case, by which test runners open a test or a group of tests. */
export const TEST_WORDS = `test tests testing testset testcase subtest deftest unittest it specify scenario should fact
  entry ${GROUP_WORDS}`;

/** An annotation that holds one of these words says something of one test alone, such as that it is switched off. */
export const OWN_ANNOTATION_WORDS = "ignore disabled skip explicit xfail panic override";

/** A test or a group whose heading or annotations have one of these words is skipped, focused, expected to fail or repeated. */
export const SWITCH_WORDS = `skip skipif skipped only todo fixme pending focus ignore disabled explicit xfail fails failing
  parametrize xit xtest xdescribe xcontext xspecify fit fdescribe fcontext`;

/** An annotation that has one of these words makes an asynchronous test run. */
export const RUNNING_WORDS = "asyncio anyio trio";

/** The words that start a test whose title needs no quotes. */
export const BARE_TEST_WORDS = "test testcase deftest unittest scenario";

/** Lua patterns for the end of a line that opens a function with no name. */
export const BODY_OPENERS = ["%f[%w]func%a*%s*%b()%s*{?$", "[=%-]>%s*{?$", "%f[%w]do$", "%f[%w]in%s*{$"];

/** Lua patterns for a line of a test that checks something. */
export const CHECKS = "[aA]ssert [eE]xpect ASSERT EXPECT CHECK REQUIRE [sS]hould refute require%. verify";

/** The names by which a method calls another of its own object. */
export const SELVES = "self this $this static";

/** The words that start a line which brings in other code. */
export const IMPORT_WORDS = "import from using use require require_relative include library open alias";

/** A line that holds one of the first words, in any case, speaks of a runner. One of the second shows that it speaks of doubles. */
export const RUNNER_WORDS = "test spec unit";
export const DOUBLE_WORDS = "mock stub fake patch spy sinon nock";
