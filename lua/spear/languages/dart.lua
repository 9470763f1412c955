if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local longString = ____spans.longString
local QUOTED = ____spans.QUOTED
local QUOTES = ____spans.QUOTES
local SLASH_COMMENTS = ____spans.SLASH_COMMENTS
local ____language = require("spear.languages.language")
local C_KEYWORDS = ____language.C_KEYWORDS
____exports.language = {
    title = "Dart",
    files = {source = "dart"},
    marks = "{}_test",
    habits = "test/{}_test",
    manifests = "pubspec.yaml",
    facades = "lib",
    parts = {"^%.g%.dart$", "^%.freezed%.dart$"},
    imports = {
        patterns = __TS__ArrayMap(
            {"import", "export", "part"},
            function(____, keyword) return (("^%s*" .. keyword) .. "%s+") .. QUOTED end
        ),
        aliases = {{"^package:[^/]*/", ""}},
        line = "import '{}';",
        by = "route"
    },
    code = {
        spans = __TS__ArrayConcat(
            SLASH_COMMENTS,
            {longString("\"\"\"")},
            {longString("'''")},
            QUOTES
        ),
        modifiers = "static final const abstract sealed base late external factory var get set",
        keywords = C_KEYWORDS .. " assert await yield async import in is",
        declarations = {"^import", "^export", "^library", "^typedef"},
        types = "class mixin enum extension typedef",
        signatures = true,
        tests = "test testWidgets blocTest",
        groups = "group",
        subjects = {"group%(%s*['\"$]*(%u[%w_]*)['\"]?%s*,"},
        mocks = {"extends%s+Mock%a*%s+implements%s+([%w_]+)"}
    }
}
return ____exports
