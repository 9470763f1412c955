import { CHARACTER, shortString, SLASH_COMMENTS } from "../parsers/spans";
import { CURSOR } from "../parsers/template";
import { identifier } from "../util/cases";
import { C_KEYWORDS, type LanguageData } from "./language";

/** A Lua pattern for `#include`, `#include_next` and `#import`. */
export const INCLUDE = '^%s*#%s*i[nm][cp][%a_]+%s*[<"]([^>"]+)[>"]';

const INLINE_HEADER_EXTENSIONS = "inl ipp tpp tcc txx";

export const language: LanguageData = {
  title: "C, C++, Objective-C",
  files: {
    source: `c cpp cc cxx c++ C m mm cu ${INLINE_HEADER_EXTENSIONS}`,
    header: "h hpp hh hxx h++ H cuh cppm ixx",
  },
  newFiles: {
    test: "h:c hpp:cpp hh:cc hxx:cxx",
    header: "c:h cpp:h cc:h cxx:h c++:h C:H m:h mm:h cu:cuh inl:hpp ipp:hpp tpp:hpp tcc:h txx:hxx",
    source: "h:c hpp:cpp hh:cc hxx:cxx h++:c++ H:C cuh:cu cppm:cpp ixx:cpp",
  },
  affixes: "{}_test {}_tests {}_unittest {}-test test_{} test-{} tst_{} {}Test {}Tests",
  testLocations: "test/{}_test tests/{}_test {}_test",
  folders: { sorting: "cpp" },
  bareTests: true,
  bodies: { endings: "-inl _inl _p _impl", extensions: INLINE_HEADER_EXTENSIONS },
  bareHeaders: true,
  parts: ["^%.qrc$"],
  objects: "o obj lo",
  imports: {
    patterns: ["include", "import"].map((word) => `^%s*#%s*${word}[%a_]*%s*[<"]([^>"]+)[>"]`),
    line: '#include "{}"',
    by: "file",
    external: '^[^"]*<',
    builtIn: `aio alloca assert complex cpio ctype dirent dlfcn elf endian err errno error fcntl features fenv float fnmatch
      getopt glob grp iconv inttypes io langinfo libgen limits link locale malloc math memory monetary netdb paths poll
      process pthread pwd regex sched search semaphore setjmp signal spawn stdalign stdarg stdatomic stdbool stddef stdint
      stdio stdlib string strings syslog tar termios threads time unistd utime wait wchar wctype windows sys/ arpa/
      netinet/ linux/ net/if.h`,
  },
  namespace: { declaration: "^%s*namespace%s+([%w_:]+)", from: "folders", separator: "::", spell: identifier },
  code: {
    spans: [...SLASH_COMMENTS, CHARACTER, { opens: '"([%w_]*)%(', closes: '%){}"', after: "R$" }, shortString('"')],
    modifiers: "static extern inline virtual explicit constexpr const typedef friend",
    keywords: `${C_KEYWORDS} sizeof assert using namespace co_return nullptr NULL char include define`,
    privacy: "%f[%w]static%f[%W][^;}]*$",
    types: "class struct enum union implementation",
    otherFunctions: ["^[-+]%s*%b()%s*([%w_]+)"],
    signatures: true,
    programStart: "main",
    tests: "TEST TEST_F TEST_P TYPED_TEST TEST_CASE SECTION SUBCASE SCENARIO BOOST_AUTO_TEST_CASE START_TEST",
  },
  templates: {
    header: ({ variables: { guard } }) => [`#ifndef ${guard}`, `#define ${guard}`, "", CURSOR, "", "#endif"],
  },
};
