// Syntax that most languages share. It is used for a language that has no file here, or whose file has no patterns for
// functions.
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

/** An annotation with one of these words is specific to one test, for example because it disables it. */
export const TEST_SPECIFIC_ANNOTATIONS = "ignore disabled skip explicit xfail panic override";

/** A test or a group whose heading or annotations have one of these words is skipped, focused, expected to fail or repeated. */
export const SKIP_AND_FOCUS_WORDS = `skip skipif skipped only todo fixme pending focus ignore disabled explicit xfail fails failing
  parametrize xit xtest xdescribe xcontext xspecify fit fdescribe fcontext`;

/** An annotation that has one of these words makes an asynchronous test run. */
export const ASYNC_ANNOTATIONS = "asyncio anyio trio";

/** The words that start a test whose title needs no quotes. */
export const BARE_TEST_WORDS = "test testcase deftest unittest scenario";

/** Lua patterns for the end of a line that opens a function with no name. */
export const BODY_OPENERS = ["%f[%w]func%a*%s*%b()%s*{?$", "[=%-]>%s*{?$", "%f[%w]do$", "%f[%w]in%s*{$"];

/** Lua patterns for a line with an assertion. */
export const ASSERTION_PATTERNS = "[aA]ssert [eE]xpect ASSERT EXPECT CHECK REQUIRE [sS]hould refute require%. verify";

/** The names for the current object. */
export const SELF_KEYWORDS = "self this $this static";

/** The keywords that start an import. */
export const IMPORT_WORDS = "import from using use require require_relative include library open alias";

/**
 * A line that contains one of `RUNNER_WORDS`, in any case, is about the test runner. One with `MOCK_WORDS` is about
 * mocks.
 */
export const RUNNER_WORDS = "test spec unit";
export const MOCK_WORDS = "mock stub fake patch spy sinon nock";
