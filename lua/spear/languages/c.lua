if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local CHARACTER = ____spans.CHARACTER
local shortString = ____spans.shortString
local SLASH_COMMENTS = ____spans.SLASH_COMMENTS
local ____template = require("spear.parsers.template")
local CURSOR = ____template.CURSOR
local ____cases = require("spear.util.cases")
local identifier = ____cases.identifier
local ____language = require("spear.languages.language")
local C_KEYWORDS = ____language.C_KEYWORDS
____exports.INCLUDE = "^%s*#%s*i[nm][cp][%a_]+%s*[<\"]([^>\"]+)[>\"]"
local INLINE_HEADER_EXTENSIONS = "inl ipp tpp tcc txx"
____exports.language = {
    title = "C, C++, Objective-C",
    files = {source = "c cpp cc cxx c++ C m mm cu " .. INLINE_HEADER_EXTENSIONS, header = "h hpp hh hxx h++ H cuh cppm ixx"},
    newFiles = {test = "h:c hpp:cpp hh:cc hxx:cxx", header = "c:h cpp:h cc:h cxx:h c++:h C:H m:h mm:h cu:cuh inl:hpp ipp:hpp tpp:hpp tcc:h txx:hxx", source = "h:c hpp:cpp hh:cc hxx:cxx h++:c++ H:C cuh:cu cppm:cpp ixx:cpp"},
    affixes = "{}_test {}_tests {}_unittest {}-test test_{} test-{} tst_{} {}Test {}Tests",
    testLocations = "test/{}_test tests/{}_test {}_test",
    folders = {sorting = "cpp"},
    bareTests = true,
    bodies = {endings = "-inl _inl _p _impl", extensions = INLINE_HEADER_EXTENSIONS},
    bareHeaders = true,
    parts = {"^%.qrc$"},
    objects = "o obj lo",
    imports = {
        patterns = __TS__ArrayMap(
            {"include", "import"},
            function(____, word) return ("^%s*#%s*" .. word) .. "[%a_]*%s*[<\"]([^>\"]+)[>\"]" end
        ),
        line = "#include \"{}\"",
        by = "file",
        external = "^[^\"]*<",
        builtIn = "aio alloca assert complex cpio ctype dirent dlfcn elf endian err errno error fcntl features fenv float fnmatch\n      getopt glob grp iconv inttypes io langinfo libgen limits link locale malloc math memory monetary netdb paths poll\n      process pthread pwd regex sched search semaphore setjmp signal spawn stdalign stdarg stdatomic stdbool stddef stdint\n      stdio stdlib string strings syslog tar termios threads time unistd utime wait wchar wctype windows sys/ arpa/\n      netinet/ linux/ net/if.h"
    },
    namespace = {declaration = "^%s*namespace%s+([%w_:]+)", from = "folders", separator = "::", spell = identifier},
    code = {
        spans = __TS__ArrayConcat(
            SLASH_COMMENTS,
            {CHARACTER},
            {{opens = "\"([%w_]*)%(", closes = "%){}\"", after = "R$"}},
            {shortString("\"")}
        ),
        modifiers = "static extern inline virtual explicit constexpr const typedef friend",
        keywords = C_KEYWORDS .. " sizeof assert using namespace co_return nullptr NULL char include define",
        privacy = "%f[%w]static%f[%W][^;}]*$",
        types = "class struct enum union implementation",
        otherFunctions = {"^[-+]%s*%b()%s*([%w_]+)"},
        signatures = true,
        programStart = "main",
        tests = "TEST TEST_F TEST_P TYPED_TEST TEST_CASE SECTION SUBCASE SCENARIO BOOST_AUTO_TEST_CASE START_TEST"
    },
    templates = {header = function(____bindingPattern0)
        local guard
        guard = ____bindingPattern0.variables.guard
        return {
            "#ifndef " .. guard,
            "#define " .. guard,
            "",
            CURSOR,
            "",
            "#endif"
        }
    end}
}
return ____exports
