if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local longString = ____spans.longString
local QUOTED = ____spans.QUOTED
local QUOTES = ____spans.QUOTES
local SLASH_COMMENTS = ____spans.SLASH_COMMENTS
local ____paths = require("spear.util.paths")
local dirname = ____paths.dirname
local join = ____paths.join
local resolve = ____paths.resolve
local ____text = require("spear.util.text")
local capture = ____text.capture
local ____language = require("spear.languages.language")
local C_KEYWORDS = ____language.C_KEYWORDS
local function locate(____bindingPattern0, ____bindingPattern1)
    local name
    name = ____bindingPattern0.name
    local textOf
    local named
    local importer
    importer = ____bindingPattern1.importer
    named = ____bindingPattern1.named
    textOf = ____bindingPattern1.textOf
    local wanted, path = string.match(name, "^package:([^/]*)/(.*)")
    if path == nil then
        path = ""
    end
    if wanted == nil then
        return __TS__StringIncludes(name, ":") and ({}) or ({{
            path = resolve(
                dirname(importer),
                name
            ),
            from = "root"
        }})
    end
    local function packageName(manifest)
        return capture(
            "\n" .. textOf(manifest),
            "\nname:%s*['\"]?([%w_]+)"
        )
    end
    local manifests = __TS__ArrayFilter(
        named("pubspec.yaml"),
        function(____, each) return packageName(each) ~= nil end
    )
    if #manifests == 0 then
        return {{path = path, from = "anywhere"}}
    end
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            manifests,
            function(____, each) return packageName(each) == wanted end
        ),
        function(____, each) return {
            path = join(
                dirname(each),
                "lib/" .. path
            ),
            from = "root"
        } end
    )
end
____exports.language = {
    title = "Dart",
    files = {source = "dart"},
    affixes = "{}_test",
    testLocations = "test/{}_test",
    manifests = "pubspec.yaml",
    facades = "lib",
    parts = {"^%.g%.dart$", "^%.freezed%.dart$"},
    imports = {
        patterns = __TS__ArrayMap(
            {"import", "export", "part", "part%s+of"},
            function(____, keyword) return (("^%s*" .. keyword) .. "%s+") .. QUOTED end
        ),
        locate = locate,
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
