if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____spans = require("spear.parsers.spans")
local CHARACTER = ____spans.CHARACTER
local longString = ____spans.longString
local SLASH_COMMENTS = ____spans.SLASH_COMMENTS
local ____template = require("spear.parsers.template")
local CURSOR = ____template.CURSOR
local ____cache = require("spear.util.cache")
local memoize = ____cache.memoize
local ____cases = require("spear.util.cases")
local identifier = ____cases.identifier
local snake = ____cases.snake
local toKey = ____cases.toKey
local ____lists = require("spear.util.lists")
local unique = ____lists.unique
local ____paths = require("spear.util.paths")
local basename = ____paths.basename
local dirname = ____paths.dirname
local join = ____paths.join
local resolve = ____paths.resolve
local stemOf = ____paths.stemOf
local ____text = require("spear.util.text")
local capture = ____text.capture
local matches = ____text.matches
local replace = ____text.replace
local MODULE_ROOT_NAMES = {"mod", "lib", "main"}
local function pathsIn(tree)
    local paths = {}
    local openLists = {}
    local path = {}
    for word, mark in string.gmatch(
        replace(tree, "%sas%s+[%w_]+", "") .. ",",
        "([%w_]*)[%s*]*([:{},]?)"
    ) do
        do
            local __continue3
            repeat
                if word ~= "" and (word ~= "self" or #path == 0) then
                    path = __TS__ArrayConcat(path, {word})
                end
                if mark == "{" then
                    openLists[#openLists + 1] = path
                end
                if mark ~= "," and mark ~= "}" then
                    __continue3 = true
                    break
                end
                if #path > 0 then
                    paths[#paths + 1] = path
                end
                if mark == "}" then
                    table.remove(openLists)
                end
                path = mark == "}" and ({}) or (openLists[#openLists] or ({}))
                __continue3 = true
            until true
            if not __continue3 then
                break
            end
        end
    end
    return paths
end
local crateName = memoize(
    100,
    function(manifest) return toKey(capture(manifest, "\nname%s*=%s*\"([^\"]*)\"") or "") end
)
local function filesOfPath(____bindingPattern0, statement, context)
    local rest
    local first
    first = ____bindingPattern0[1]
    if first == nil then
        first = ""
    end
    rest = __TS__ArraySlice(____bindingPattern0, 1)
    local ____context_0 = context
    local importer = ____context_0.importer
    local above = ____context_0.above
    local named = ____context_0.named
    local textOf = ____context_0.textOf
    local own = __TS__ArrayIncludes(
        MODULE_ROOT_NAMES,
        stemOf(importer)
    ) and dirname(importer) or join(
        dirname(importer),
        stemOf(importer)
    )
    local function from(folder, names)
        return resolve(
            folder,
            table.concat(
                __TS__ArrayMap(
                    names,
                    function(____, each) return each == "super" and ".." or each end
                ),
                "/"
            )
        )
    end
    if first == "self" or first == "super" and matches(statement, "^%s") then
        return {from(own, rest)}
    end
    if matches(statement, "%f[%w]mod%s") then
        local child = from(own, {first})
        return textOf(child .. ".rs") .. textOf(child .. "/mod.rs") == "" and ({
            child,
            from(
                dirname(importer),
                {first}
            )
        }) or ({child})
    end
    local manifest = first == "crate" and (above("Cargo.toml")[1] or "") or __TS__ArrayFind(
        named("Cargo.toml"),
        function(____, path) return crateName(textOf(path)) == toKey(first) end
    )
    if manifest == nil then
        return {from(
            own,
            __TS__ArrayConcat({first}, rest)
        )}
    end
    local crate = join(
        dirname(manifest),
        "src"
    )
    return #rest == 0 and ({
        crate,
        join(crate, "lib")
    }) or ({from(crate, rest)})
end
local function locate(____bindingPattern0, context)
    local statement
    local name
    name = ____bindingPattern0.name
    statement = ____bindingPattern0.statement
    local paths = __TS__ArrayFlatMap(
        pathsIn(capture(statement, "%f[%w]use%s+([^;]*)") or name),
        function(____, path)
            local modules = __TS__ArrayFilter(
                path,
                function(____, each) return not matches(each, "^%u") end
            )
            return (#modules < #path or #path == 1) and ({modules}) or ({
                __TS__ArraySlice(modules, 0, -1),
                modules
            })
        end
    )
    local files = __TS__ArrayFlatMap(
        paths,
        function(____, path) return #path == 0 and ({}) or filesOfPath(path, statement, context) end
    )
    return __TS__ArrayMap(
        unique(files),
        function(____, path) return {path = path, from = "root"} end
    )
end
local function runnablePath(path)
    if matches(path, "^tests/[^/]*$") then
        return path
    end
    return ("tests/" .. (__TS__ArrayIncludes(
        __TS__ArrayConcat(MODULE_ROOT_NAMES, {"test"}, {"tests"}),
        stemOf(path)
    ) and basename(dirname(path)) or stemOf(path))) .. ".rs"
end
local function testTemplate(____bindingPattern0)
    local tested
    local variables = ____bindingPattern0.variables
    tested = ____bindingPattern0.tested
    if tested == nil then
        tested = variables.name
    end
    return {
        "#[test]",
        ("fn " .. snake(identifier(tested))) .. "_works() {",
        "    " .. CURSOR,
        "}"
    }
end
____exports.language = {
    title = "Rust",
    files = {source = "rs"},
    affixes = "{}_test {}_tests test_{}",
    testLocations = "tests/{}",
    bareTests = true,
    folderTests = "test tests",
    settings = "build",
    manifests = "Cargo.toml",
    entryPoint = "mod",
    declaresOwnName = true,
    reservedNames = "lib main build",
    runnablePath = runnablePath,
    imports = {
        patterns = {"%f[%w]use%s+([%w_:]*[%w_])", "%f[%w]mod%s+([%w_]+)%s*;"},
        opensList = "::{[^;]*$",
        locate = locate,
        separator = "::",
        anchors = "crate self super",
        afterUnboundName = {"^::[%w_*]", "^::{%s*[%u]", "^%s+as%s"},
        line = "use crate::{};"
    },
    code = {
        spans = __TS__ArrayConcat(
            SLASH_COMMENTS,
            {CHARACTER},
            {{opens = "#(#?#?#?)\"", closes = "\"#{}"}},
            {{opens = "\"", closes = "\"", after = "%Wr$"}},
            {longString("\"")}
        ),
        modifiers = "pub async unsafe extern const default",
        keywords = "if else for while loop match return let mut use mod impl in self Self true false bool",
        declarations = {
            "^#",
            "^use ",
            "^mod .*;",
            "^pub[%l()]* use ",
            "^pub[%l()]* mod .*;"
        },
        types = "struct enum trait type union",
        otherTypes = {"^impl%f[%W].-%sfor%s+[&%l_:]*([%w_]+)", "^impl%b<>%s*([%w_]+)", "^impl%s+([%w_]+)"},
        functions = "fn macro_rules",
        inlineTests = "^#%[[%w_:(]*%f[%w]test%f[%W]",
        importsOwnFile = "super::%*",
        inlineGroup = "%f[%w]mod%s+[%w_]+%s*{"
    },
    templates = {test = testTemplate}
}
return ____exports
